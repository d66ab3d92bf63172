<?xml version="1.0" encoding="UTF-8"?>
<mondial>
<country car_code="A" area="283327" capital="cty-0">
<name>Kalonia</name>
<localname>Белоград</localname>
<population year="1961" measured="census">27120110</population>
<population_growth>5.4</population_growth>
<infant_mortality>0.5</infant_mortality>
<gdp_total>4868.6</gdp_total>
<gdp_agri>4.3</gdp_agri>
<gdp_ind>18.7</gdp_ind>
<gdp_serv>18.8</gdp_serv>
<inflation>20.9</inflation>
<unemployment>28.3</unemployment>
<dependent country="B"/>
<government>republic</government>
<encompassed continent="continent-0" percentage="100"/>
<ethnicgroup percentage="4.2">Zokaic</ethnicgroup>
<ethnicgroup percentage="10.9">Fisaic</ethnicgroup>
<religion percentage="5.8">Rifiic</religion>
<language percentage="2.7">Pelaic</language>
<border country="B" length="466"/>
<province id="prov-0" country="A" capital="cty-0">
<name>Kaloshire</name>
<name>Old Kalo</name>
<localname>Белоград</localname>
<area>35525.6</area>
<population year="1961" measured="census">2240657</population>
<city id="cty-0" country="A" province="prov-0">
<name>Kaloton</name>
<latitude>-27.07</latitude>
<longitude>-17.36</longitude>
<elevation>32.9</elevation>
<population year="1961" measured="census">26047</population>
<population year="1971" measured="census">23988</population>
<population year="1981" measured="census">21562</population>
<population year="1991" measured="census">24880</population>
</city>
<city id="cty-1" country="A" province="prov-0">
<name>Loduton</name>
<latitude>-20.58</latitude>
<longitude>-79.31</longitude>
<elevation>1852.0</elevation>
<population year="1961" measured="census">705540</population>
<population year="1971" measured="census">677394</population>
<population year="1981" measured="census">666053</population>
<population year="1991" measured="census">708383</population>
</city>
<city id="cty-2" country="A" province="prov-0">
<name>Mitaton</name>
<latitude>70.01</latitude>
<longitude>-150.46</longitude>
<elevation>2327.1</elevation>
<population year="1961" measured="census">37458</population>
<population year="1971" measured="census">36406</population>
<population year="1981" measured="census">36366</population>
<population year="1991" measured="census">32146</population>
<population year="2001" measured="census">32994</population>
<located_on island="island-A"/>
</city>
</province>
<province id="prov-1" country="A" capital="cty-8">
<name>Lodushire</name>
<name>Old Lodu</name>
<localname>Белоград</localname>
<area>15987.5</area>
<population year="1961" measured="census">1534430</population>
<city id="cty-8" country="A" province="prov-1">
<name>Duleton</name>
<latitude>-19.87</latitude>
<longitude>132.91</longitude>
<elevation>656.4</elevation>
<population year="1961" measured="census">6184</population>
<population year="1971" measured="census">6695</population>
<population year="1981" measured="census">7195</population>
<population year="1991" measured="census">6704</population>
<population year="2001" measured="census">6231</population>
<population year="2011" measured="census">6429</population>
<located_at watertype="river" river="river-A"/>
<located_at watertype="lake" lake="lake-A"/>
<located_at watertype="sea" sea="sea-A"/>
</city>
<city id="cty-9" country="A" province="prov-1">
<name>Bekaton</name>
<name>Old Beka</name>
<name>Great Beka</name>
<latitude>27.96</latitude>
<longitude>-34.22</longitude>
<elevation>1611.5</elevation>
<population year="1961" measured="census">652303</population>
<located_at watertype="lake" lake="lake-A"/>
</city>
</province>
<province id="prov-2" country="A" capital="cty-16">
<name>Mitashire</name>
<area>71958.7</area>
<population year="1961" measured="census">528983</population>
<city id="cty-16" country="A" province="prov-2">
<name>Nozaton</name>
<latitude>14.66</latitude>
<longitude>111.70</longitude>
<elevation>729.8</elevation>
<population year="1961" measured="census">35462</population>
<population year="1971" measured="census">28434</population>
<located_at watertype="river" river="river-A"/>
</city>
<city id="cty-17" country="A" province="prov-2">
<name>Vekiton</name>
<latitude>-18.57</latitude>
<longitude>32.61</longitude>
<elevation>131.6</elevation>
<located_on island="island-A"/>
</city>
<city id="cty-18" country="A" province="prov-2">
<name>Dadźton</name>
<latitude>-34.31</latitude>
<longitude>168.44</longitude>
<elevation>307.0</elevation>
<population year="1961" measured="census">1039903</population>
<population year="1971" measured="census">1051430</population>
<population year="1981" measured="census">1238704</population>
<located_at watertype="sea" sea="sea-A"/>
</city>
<city id="cty-19" country="A" province="prov-2">
<name>Koviton</name>
<name>Old Kovi</name>
<localname>الواحة</localname>
<latitude>5.39</latitude>
<longitude>-31.66</longitude>
<elevation>172.6</elevation>
<population year="1961" measured="census">5940</population>
</city>
<city id="cty-20" country="A" province="prov-2">
<name>Luriton</name>
<name>Old Luri</name>
<latitude>31.31</latitude>
<longitude>4.17</longitude>
<elevation>1955.8</elevation>
<population year="1961" measured="census">50647</population>
<population year="1971" measured="census">47774</population>
<population year="1981" measured="census">44647</population>
<population year="1991" measured="census">52330</population>
<located_at watertype="lake" lake="lake-A"/>
</city>
</province>
<province id="prov-3" country="A" capital="cty-24">
<name>Rapashire</name>
<area>66934.2</area>
<population year="1961" measured="census">575564</population>
<population year="1971" measured="census">569843</population>
<population year="1981" measured="census">618390</population>
<population year="1991" measured="census">618126</population>
<city id="cty-24" country="A" province="prov-3">
<name>Sinuton</name>
<localname>Λευκόπολη</localname>
<latitude>10.25</latitude>
<longitude>-86.48</longitude>
<elevation>2169.0</elevation>
<population year="1961" measured="census">101768</population>
<population year="1971" measured="census">95960</population>
</city>
</province>
</country>
<country car_code="B" area="67122" capital="cty-64">
<name>Lodunia</name>
<localname>白川</localname>
<population year="1961" measured="census">4541948</population>
<population_growth>8.4</population_growth>
<infant_mortality>6.5</infant_mortality>
<gdp_total>492257.1</gdp_total>
<gdp_serv>10.9</gdp_serv>
<unemployment>21.1</unemployment>
<dependent country="A"/>
<government>republic</government>
<encompassed continent="continent-0" percentage="100"/>
<ethnicgroup percentage="1.1">Foyoic</ethnicgroup>
<ethnicgroup percentage="13.9">Guhuic</ethnicgroup>
<religion percentage="6.0">Fitoic</religion>
<language percentage="15.5">Sogeic</language>
<language percentage="7.7">Titáic</language>
<border country="A" length="466"/>
<border country="C" length="1054"/>
<city id="cty-64" country="B">
<name>Kamiton</name>
<name>Old Kami</name>
<latitude>59.98</latitude>
<longitude>-145.64</longitude>
<elevation>267.8</elevation>
<population year="1961" measured="census">22002</population>
<located_on island="island-B"/>
</city>
</country>
<country car_code="C" area="39074" capital="cty-128">
<name>Mitania</name>
<localname>Белоград</localname>
<population year="1961" measured="census">2682184</population>
<population_growth>2.3</population_growth>
<infant_mortality>3.0</infant_mortality>
<gdp_total>266247.0</gdp_total>
<gdp_agri>18.5</gdp_agri>
<gdp_ind>32.1</gdp_ind>
<gdp_serv>5.3</gdp_serv>
<unemployment>29.4</unemployment>
<indep_date from="B">1938-05-28</indep_date>
<government>republic</government>
<encompassed continent="continent-2" percentage="100"/>
<ethnicgroup percentage="5.4">Sinuic</ethnicgroup>
<ethnicgroup percentage="2.3">Teyoic</ethnicgroup>
<ethnicgroup percentage="8.6">Wahuic</ethnicgroup>
<language percentage="14.7">Gaseic</language>
<border country="B" length="1054"/>
<border country="D" length="619"/>
<province id="prov-16" country="C" capital="cty-128">
<name>Nozashire</name>
<area>82244.6</area>
<population year="1961" measured="census">2313388</population>
<city id="cty-128" country="C" province="prov-16">
<name>Karaton</name>
<name>Old Kara</name>
<name>Great Kara</name>
<localname>白川</localname>
<latitude>-5.26</latitude>
<longitude>150.07</longitude>
<elevation>1444.7</elevation>
<population year="1961" measured="census">663485</population>
<population year="1971" measured="census">681466</population>
<population year="1981" measured="census">656414</population>
<population year="1991" measured="census">755007</population>
<located_on island="island-C"/>
</city>
<city id="cty-129" country="C" province="prov-16">
<name>Lohoton</name>
<localname>Белоград</localname>
<latitude>52.83</latitude>
<longitude>-112.48</longitude>
<elevation>812.2</elevation>
<population year="1961" measured="census">258091</population>
<population year="1971" measured="census">241673</population>
<population year="1981" measured="census">236307</population>
</city>
<city id="cty-130" country="C" province="prov-16">
<name>Miveton</name>
<latitude>-62.54</latitude>
<longitude>-48.79</longitude>
<elevation>2330.6</elevation>
<population year="1961" measured="census">24015</population>
<population year="1971" measured="census">22808</population>
<population year="1981" measured="census">22689</population>
<located_at watertype="river" river="river-C"/>
</city>
<city id="cty-131" country="C" province="prov-16">
<name>Rasiton</name>
<latitude>-20.73</latitude>
<longitude>-143.50</longitude>
<elevation>793.9</elevation>
<population year="1961" measured="census">210887</population>
<population year="1971" measured="census">240059</population>
<population year="1981" measured="census">248212</population>
<population year="1991" measured="census">254254</population>
<population year="2001" measured="census">244382</population>
<population year="2011" measured="census">243221</population>
<located_at watertype="river" river="river-C"/>
</city>
<city id="cty-132" country="C" province="prov-16">
<name>Neniton</name>
<latitude>-44.60</latitude>
<longitude>95.26</longitude>
<population year="1961" measured="census">46712</population>
<population year="1971" measured="census">46357</population>
<population year="1981" measured="census">54114</population>
</city>
<city id="cty-133" country="C" province="prov-16">
<name>Toketon</name>
<latitude>-2.66</latitude>
<longitude>-23.11</longitude>
<elevation>1800.6</elevation>
<population year="1961" measured="census">344393</population>
<population year="1971" measured="census">388378</population>
<population year="1981" measured="census">344009</population>
<population year="1991" measured="census">335707</population>
</city>
<city id="cty-134" country="C" province="prov-16">
<name>Vititon</name>
<latitude>37.79</latitude>
<longitude>-129.62</longitude>
<elevation>1557.0</elevation>
<population year="1961" measured="census">48299</population>
<located_at watertype="lake" lake="lake-C"/>
</city>
</province>
<province id="prov-17" country="C" capital="cty-136">
<name>Vekishire</name>
<name>Old Veki</name>
<localname>Белоград</localname>
<area>58462.5</area>
<population year="1961" measured="census">1402477</population>
<city id="cty-136" country="C" province="prov-17">
<name>Duréton</name>
<latitude>1.39</latitude>
<longitude>49.28</longitude>
<elevation>1661.5</elevation>
<population year="1961" measured="census">32291</population>
</city>
</province>
<province id="prov-18" country="C" capital="cty-144">
<name>Dadźshire</name>
<area>65679.5</area>
<city id="cty-144" country="C" province="prov-18">
<name>Nocoton</name>
<latitude>49.04</latitude>
<longitude>76.12</longitude>
<population year="1961" measured="census">56424</population>
<located_at watertype="lake" lake="lake-C"/>
</city>
</province>
<province id="prov-19" country="C" capital="cty-152">
<name>Kovishire</name>
<localname>Λευκόπολη</localname>
<area>40925.6</area>
<population year="1961" measured="census">117014</population>
<city id="cty-152" country="C" province="prov-19">
<name>Siruton</name>
<latitude>14.52</latitude>
<longitude>-141.53</longitude>
<elevation>2214.2</elevation>
<population year="1961" measured="census">95091</population>
<located_at watertype="sea" sea="sea-C"/>
</city>
<city id="cty-153" country="C" province="prov-19">
<name>Tebiton</name>
<latitude>-26.92</latitude>
<longitude>-79.86</longitude>
<elevation>1310.1</elevation>
<population year="1961" measured="census">101990</population>
<population year="1971" measured="census">85776</population>
</city>
<city id="cty-154" country="C" province="prov-19">
<name>Waleton</name>
<latitude>10.75</latitude>
<longitude>-106.08</longitude>
<elevation>203.5</elevation>
<population year="1961" measured="census">282352</population>
</city>
<city id="cty-155" country="C" province="prov-19">
<name>Zokaton</name>
<latitude>-8.84</latitude>
<longitude>32.59</longitude>
<population year="1961" measured="census">119921</population>
<population year="1971" measured="census">126783</population>
</city>
<city id="cty-156" country="C" province="prov-19">
<name>Fisaton</name>
<name>Old Fisa</name>
<latitude>15.94</latitude>
<longitude>-134.91</longitude>
<elevation>2432.5</elevation>
<population year="1961" measured="census">211344</population>
<population year="1971" measured="census">228929</population>
<population year="1981" measured="census">223013</population>
</city>
<city id="cty-157" country="C" province="prov-19">
<name>Gaseton</name>
<localname>Λευκόπολη</localname>
<latitude>-43.60</latitude>
<longitude>-103.05</longitude>
<elevation>2079.3</elevation>
<population year="1961" measured="census">11297</population>
<population year="1971" measured="census">9527</population>
<population year="1981" measured="census">10102</population>
</city>
</province>
<province id="prov-20" country="C" capital="cty-160">
<name>Lurishire</name>
<name>Old Luri</name>
<area>16530.2</area>
<population year="1961" measured="census">18199</population>
<city id="cty-160" country="C" province="prov-20">
<name>Baguton</name>
<localname>Λευκόπολη</localname>
<latitude>66.46</latitude>
<longitude>-120.45</longitude>
<elevation>2077.5</elevation>
</city>
<city id="cty-161" country="C" province="prov-20">
<name>Depeton</name>
<latitude>-8.65</latitude>
<longitude>-23.59</longitude>
<elevation>1939.0</elevation>
<population year="1961" measured="census">882298</population>
<population year="1971" measured="census">808627</population>
<population year="1981" measured="census">825705</population>
<population year="1991" measured="census">891663</population>
</city>
<city id="cty-162" country="C" province="prov-20">
<name>Fozaton</name>
<latitude>-48.45</latitude>
<longitude>7.65</longitude>
<elevation>436.9</elevation>
<population year="1961" measured="census">23923</population>
<located_at watertype="lake" lake="lake-C"/>
</city>
<city id="cty-163" country="C" province="prov-20">
<name>Gukiton</name>
<localname>白川</localname>
<latitude>36.35</latitude>
<longitude>17.72</longitude>
<population year="1961" measured="census">118735</population>
<located_at watertype="river" river="river-C"/>
</city>
<city id="cty-164" country="C" province="prov-20">
<name>Hadźton</name>
<name>Old Hadź</name>
<latitude>-61.78</latitude>
<longitude>60.87</longitude>
<elevation>1228.3</elevation>
<population year="1961" measured="census">1664508</population>
</city>
<city id="cty-165" country="C" province="prov-20">
<name>Jiviton</name>
<latitude>24.67</latitude>
<longitude>83.07</longitude>
<elevation>1445.8</elevation>
<population year="1961" measured="census">146678</population>
</city>
<city id="cty-166" country="C" province="prov-20">
<name>Keriton</name>
<localname>الواحة</localname>
<latitude>36.27</latitude>
<longitude>121.03</longitude>
<population year="1961" measured="census">24753</population>
<population year="1971" measured="census">24412</population>
<population year="1981" measured="census">21961</population>
</city>
<city id="cty-167" country="C" province="prov-20">
<name>Laluton</name>
<localname>Белоград</localname>
<latitude>19.08</latitude>
<longitude>-5.14</longitude>
<elevation>2077.1</elevation>
<population year="1961" measured="census">1646</population>
<population year="1971" measured="census">1479</population>
<population year="1981" measured="census">1499</population>
<population year="1991" measured="census">1828</population>
<population year="2001" measured="census">1792</population>
</city>
</province>
<province id="prov-21" country="C" capital="cty-168">
<name>Melushire</name>
<area>8850.6</area>
<population year="1961" measured="census">985045</population>
<city id="cty-168" country="C" province="prov-21">
<name>Mozoton</name>
<latitude>22.78</latitude>
<longitude>-5.62</longitude>
<elevation>1487.1</elevation>
<population year="1961" measured="census">79173</population>
<population year="1971" measured="census">74616</population>
<located_at watertype="lake" lake="lake-C"/>
</city>
<city id="cty-169" country="C" province="prov-21">
<name>Nufoton</name>
<latitude>34.06</latitude>
<longitude>95.20</longitude>
<elevation>2184.4</elevation>
<population year="1961" measured="census">261978</population>
<located_on island="island-C"/>
</city>
<city id="cty-170" country="C" province="prov-21">
<name>Penuton</name>
<latitude>-9.78</latitude>
<longitude>-170.52</longitude>
<elevation>935.4</elevation>
<population year="1961" measured="census">397151</population>
<located_at watertype="sea" sea="sea-C"/>
</city>
<city id="cty-171" country="C" province="prov-21">
<name>Ruyoton</name>
<latitude>19.15</latitude>
<longitude>70.99</longitude>
<elevation>757.9</elevation>
<population year="1961" measured="census">722812</population>
<located_at watertype="river" river="river-C"/>
</city>
<city id="cty-172" country="C" province="prov-21">
<name>Sohuton</name>
<latitude>-64.79</latitude>
<longitude>166.02</longitude>
<elevation>1551.2</elevation>
<population year="1961" measured="census">128193</population>
<population year="1971" measured="census">122790</population>
<population year="1981" measured="census">126105</population>
<population year="1991" measured="census">125124</population>
<population year="2001" measured="census">129242</population>
<located_at watertype="lake" lake="lake-C"/>
<located_at watertype="sea" sea="sea-C"/>
</city>
<city id="cty-173" country="C" province="prov-21">
<name>Tinöton</name>
<latitude>-6.49</latitude>
<longitude>92.60</longitude>
<elevation>1005.1</elevation>
<population year="1961" measured="census">61700</population>
<population year="1971" measured="census">70552</population>
<population year="1981" measured="census">65392</population>
<population year="1991" measured="census">58619</population>
<population year="2001" measured="census">56747</population>
</city>
<city id="cty-174" country="C" province="prov-21">
<name>Vatoton</name>
<name>Old Vato</name>
<latitude>-16.17</latitude>
<longitude>-120.40</longitude>
<elevation>50.9</elevation>
<population year="1961" measured="census">45038</population>
</city>
<city id="cty-175" country="C" province="prov-21">
<name>Wematon</name>
<latitude>32.05</latitude>
<longitude>113.41</longitude>
<elevation>2250.1</elevation>
<population year="1961" measured="census">387348</population>
</city>
</province>
</country>
<country car_code="D" area="188574" capital="cty-192">
<name>Rapania</name>
<localname>الواحة</localname>
<population year="1961" measured="census">41068624</population>
<population year="1971" measured="census">39791499</population>
<population year="1981" measured="census">40969579</population>
<population_growth>8.3</population_growth>
<infant_mortality>7.5</infant_mortality>
<gdp_total>750394.5</gdp_total>
<gdp_agri>17.2</gdp_agri>
<gdp_ind>17.5</gdp_ind>
<gdp_serv>17.6</gdp_serv>
<inflation>12.4</inflation>
<unemployment>29.4</unemployment>
<indep_date from="C">1898-06-18</indep_date>
<government>monarchy</government>
<encompassed continent="continent-4" percentage="100"/>
<religion percentage="15.3">Nudeic</religion>
<language percentage="2.5">Dadźic</language>
<language percentage="15.1">Koviic</language>
<language percentage="4.7">Luriic</language>
<language percentage="18.5">Meluic</language>
<language percentage="14.1">Pazoic</language>
<border country="C" length="619"/>
<border country="E" length="488"/>
<province id="prov-24" country="D" capital="cty-192">
<name>Sinushire</name>
<area>53078.1</area>
<city id="cty-192" country="D" province="prov-24">
<name>Kaneton</name>
<latitude>61.85</latitude>
<longitude>-61.69</longitude>
<elevation>2138.3</elevation>
</city>
<city id="cty-193" country="D" province="prov-24">
<name>Loliton</name>
<latitude>-3.84</latitude>
<longitude>56.36</longitude>
<elevation>6.6</elevation>
<population year="1961" measured="census">68593</population>
<population year="1971" measured="census">67567</population>
<population year="1981" measured="census">66276</population>
<population year="1991" measured="census">74377</population>
</city>
<city id="cty-194" country="D" province="prov-24">
<name>Midaton</name>
<latitude>-32.81</latitude>
<longitude>-6.35</longitude>
<elevation>1055.3</elevation>
<population year="1961" measured="census">515321</population>
<located_at watertype="lake" lake="lake-D"/>
</city>
<city id="cty-195" country="D" province="prov-24">
<name>Rateton</name>
<localname>白川</localname>
<latitude>-58.35</latitude>
<longitude>114.98</longitude>
<elevation>636.7</elevation>
<population year="1961" measured="census">434284</population>
<population year="1971" measured="census">490870</population>
<population year="1981" measured="census">515411</population>
<located_at watertype="river" river="river-D"/>
</city>
<city id="cty-196" country="D" province="prov-24">
<name>Nebaton</name>
<latitude>-58.04</latitude>
<longitude>8.96</longitude>
<population year="1961" measured="census">63915</population>
<population year="1971" measured="census">60576</population>
<population year="1981" measured="census">54466</population>
<population year="1991" measured="census">60568</population>
<population year="2001" measured="census">53385</population>
<population year="2011" measured="census">65486</population>
</city>
<city id="cty-197" country="D" province="prov-24">
<name>Tolaton</name>
<name>Old Tola</name>
<name>Great Tola</name>
<latitude>-64.56</latitude>
<longitude>-153.14</longitude>
<elevation>868.8</elevation>
<population year="1961" measured="census">92045</population>
<population year="1971" measured="census">81853</population>
<population year="1981" measured="census">89647</population>
</city>
<city id="cty-198" country="D" province="prov-24">
<name>Vivaton</name>
<latitude>48.49</latitude>
<longitude>-170.60</longitude>
<elevation>1579.0</elevation>
<population year="1961" measured="census">1076622</population>
<located_at watertype="lake" lake="lake-D"/>
</city>
<city id="cty-199" country="D" province="prov-24">
<name>Safaton</name>
<latitude>67.12</latitude>
<longitude>-175.52</longitude>
<elevation>986.4</elevation>
<population year="1961" measured="census">573206</population>
<population year="1971" measured="census">642827</population>
</city>
</province>
<province id="prov-25" country="D" capital="cty-200">
<name>Teyoshire</name>
<population year="1961" measured="census">1848909</population>
<population year="1971" measured="census">1496371</population>
<city id="cty-200" country="D" province="prov-25">
<name>Dusøton</name>
<latitude>74.97</latitude>
<longitude>-92.61</longitude>
<elevation>1112.8</elevation>
<population year="1961" measured="census">457602</population>
</city>
<city id="cty-201" country="D" province="prov-25">
<name>Beraton</name>
<latitude>5.71</latitude>
<longitude>150.92</longitude>
<elevation>28.3</elevation>
<population year="1961" measured="census">596771</population>
<located_at watertype="lake" lake="lake-D"/>
<located_on island="island-D"/>
</city>
<city id="cty-202" country="D" province="prov-25">
<name>Hohoton</name>
<localname>الواحة</localname>
<latitude>22.10</latitude>
<longitude>102.45</longitude>
<elevation>528.5</elevation>
<population year="1961" measured="census">63686</population>
<located_at watertype="lake" lake="lake-D"/>
</city>
<city id="cty-203" country="D" province="prov-25">
<name>Liveton</name>
<latitude>58.09</latitude>
<longitude>112.30</longitude>
<elevation>1451.7</elevation>
<population year="1961" measured="census">600927</population>
<population year="1971" measured="census">675665</population>
<population year="1981" measured="census">591142</population>
<population year="1991" measured="census">694388</population>
<population year="2001" measured="census">694988</population>
<population year="2011" measured="census">644106</population>
</city>
<city id="cty-204" country="D" province="prov-25">
<name>Masiton</name>
<latitude>68.45</latitude>
<longitude>179.27</longitude>
<elevation>518.5</elevation>
<population year="1961" measured="census">553420</population>
<population year="1971" measured="census">461303</population>
<located_at watertype="sea" sea="sea-D"/>
</city>
<city id="cty-205" country="D" province="prov-25">
<name>Riniton</name>
<name>Old Rini</name>
<latitude>-7.12</latitude>
<longitude>65.91</longitude>
<elevation>564.1</elevation>
</city>
<city id="cty-206" country="D" province="prov-25">
<name>Seketon</name>
<latitude>-22.50</latitude>
<longitude>92.52</longitude>
<elevation>456.2</elevation>
<population year="1961" measured="census">523059</population>
<population year="1971" measured="census">521439</population>
<population year="1981" measured="census">588754</population>
<population year="1991" measured="census">489615</population>
<population year="2001" measured="census">527539</population>
<located_at watertype="river" river="river-D"/>
</city>
</province>
<province id="prov-26" country="D" capital="cty-208">
<name>Wahushire</name>
<localname>白川</localname>
<area>59671.4</area>
<population year="1961" measured="census">611104</population>
<city id="cty-208" country="D" province="prov-26">
<name>Noditon</name>
<latitude>-43.01</latitude>
<longitude>158.87</longitude>
<elevation>501.1</elevation>
<population year="1961" measured="census">61433</population>
<population year="1971" measured="census">64269</population>
<population year="1981" measured="census">63189</population>
<population year="1991" measured="census">64162</population>
</city>
</province>
<province id="prov-27" country="D" capital="cty-216">
<name>Zonöshire</name>
<area>31010.0</area>
<population year="1961" measured="census">1495787</population>
<population year="1971" measured="census">1516937</population>
<population year="1981" measured="census">1433869</population>
<population year="1991" measured="census">1226003</population>
<city id="cty-216" country="D" province="prov-27">
<name>Sisoton</name>
<latitude>-26.86</latitude>
<longitude>98.65</longitude>
<elevation>2224.6</elevation>
</city>
</province>
</country>
<country car_code="E" area="267197" capital="cty-256">
<name>Negania</name>
<localname>Белоград</localname>
<population year="1961" measured="census">9035530</population>
<population_growth>1.9</population_growth>
<infant_mortality>8.1</infant_mortality>
<gdp_total>576072.9</gdp_total>
<gdp_agri>23.8</gdp_agri>
<gdp_ind>26.7</gdp_ind>
<inflation>12.2</inflation>
<unemployment>4.3</unemployment>
<dependent country="D"/>
<government>republic</government>
<encompassed continent="continent-2" percentage="100"/>
<ethnicgroup percentage="16.8">Fitoic</ethnicgroup>
<religion percentage="18.7">Kaloic</religion>
<border country="D" length="488"/>
<border country="F" length="229"/>
<city id="cty-256" country="E">
<name>Katoton</name>
<latitude>-9.35</latitude>
<longitude>-159.63</longitude>
<population year="1961" measured="census">235150</population>
<population year="1971" measured="census">219777</population>
<located_at watertype="sea" sea="sea-E"/>
</city>
<city id="cty-257" country="E">
<name>Lomaton</name>
<latitude>31.27</latitude>
<longitude>136.47</longitude>
<elevation>1016.3</elevation>
<population year="1961" measured="census">137174</population>
<located_at watertype="sea" sea="sea-E"/>
</city>
<city id="cty-258" country="E">
<name>Mikoton</name>
<latitude>32.22</latitude>
<longitude>10.20</longitude>
<elevation>330.0</elevation>
<population year="1961" measured="census">69086</population>
<population year="1971" measured="census">66085</population>
</city>
<city id="cty-259" country="E">
<name>Rawaton</name>
<latitude>37.84</latitude>
<longitude>73.08</longitude>
<population year="1961" measured="census">305408</population>
<population year="1971" measured="census">322562</population>
<located_at watertype="sea" sea="sea-E"/>
</city>
</country>
<country car_code="F" area="1140129" capital="cty-320">
<name>Tohania</name>
<localname>Белоград</localname>
<population year="1961" measured="census">8361132</population>
<population year="1971" measured="census">7992142</population>
<population year="1981" measured="census">8189952</population>
<population_growth>3.9</population_growth>
<infant_mortality>8.7</infant_mortality>
<gdp_total>898929.0</gdp_total>
<gdp_agri>18.0</gdp_agri>
<gdp_ind>26.0</gdp_ind>
<gdp_serv>1.4</gdp_serv>
<inflation>16.9</inflation>
<unemployment>5.2</unemployment>
<dependent country="E"/>
<government>federal republic</government>
<encompassed continent="continent-0" percentage="100"/>
<ethnicgroup percentage="15.1">Keliic</ethnicgroup>
<religion percentage="12.8">Lohoic</religion>
<religion percentage="11.1">Miveic</religion>
<religion percentage="17.1">Rasiic</religion>
<religion percentage="4.0">Neniic</religion>
<language percentage="9.8">Roguic</language>
<border country="E" length="229"/>
<border country="G" length="814"/>
<province id="prov-40" country="F" capital="cty-320">
<name>Moteshire</name>
<localname>Белоград</localname>
<area>31288.4</area>
<population year="1961" measured="census">1438298</population>
<city id="cty-320" country="F" province="prov-40">
<name>Kaviton</name>
<localname>Белоград</localname>
<latitude>-48.23</latitude>
<longitude>-130.49</longitude>
<elevation>1692.7</elevation>
<population year="1961" measured="census">95590</population>
<population year="1971" measured="census">103578</population>
<population year="1981" measured="census">99733</population>
</city>
<city id="cty-321" country="F" province="prov-40">
<name>Loriton</name>
<latitude>31.58</latitude>
<longitude>-151.25</longitude>
<elevation>1381.3</elevation>
<population year="1961" measured="census">365644</population>
<located_at watertype="sea" sea="sea-F"/>
</city>
<city id="cty-322" country="F" province="prov-40">
<name>Miluton</name>
<name>Old Milu</name>
<latitude>-20.47</latitude>
<longitude>43.14</longitude>
<elevation>882.4</elevation>
<population year="1961" measured="census">126453</population>
<population year="1971" measured="census">129468</population>
<population year="1981" measured="census">135439</population>
</city>
<city id="cty-323" country="F" province="prov-40">
<name>Razoton</name>
<latitude>-19.40</latitude>
<longitude>137.03</longitude>
<elevation>985.5</elevation>
<population year="1961" measured="census">86601</population>
</city>
<city id="cty-324" country="F" province="prov-40">
<name>Nefoton</name>
<localname>الواحة</localname>
<latitude>-50.40</latitude>
<longitude>130.57</longitude>
<elevation>2098.3</elevation>
<population year="1961" measured="census">73598</population>
<population year="1971" measured="census">76353</population>
<population year="1981" measured="census">75143</population>
<population year="1991" measured="census">61391</population>
<population year="2001" measured="census">63799</population>
<located_at watertype="sea" sea="sea-F"/>
</city>
<city id="cty-325" country="F" province="prov-40">
<name>Tonuton</name>
<latitude>73.86</latitude>
<longitude>149.68</longitude>
<elevation>2452.2</elevation>
<population year="1961" measured="census">205811</population>
</city>
</province>
<province id="prov-41" country="F" capital="cty-328">
<name>Nubashire</name>
<area>50088.5</area>
<population year="1961" measured="census">257900</population>
<population year="1971" measured="census">255608</population>
<population year="1981" measured="census">296691</population>
<population year="1991" measured="census">261297</population>
<city id="cty-328" country="F" province="prov-41">
<name>Dunöton</name>
<latitude>36.44</latitude>
<longitude>75.43</longitude>
<population year="1961" measured="census">34522</population>
</city>
</province>
<province id="prov-42" country="F" capital="cty-336">
<name>Pelashire</name>
<area>25475.4</area>
<population year="1961" measured="census">83265</population>
<population year="1971" measured="census">99848</population>
<population year="1981" measured="census">96270</population>
<population year="1991" measured="census">90656</population>
<population year="2001" measured="census">95250</population>
<city id="cty-336" country="F" province="prov-42">
<name>Nogeton</name>
<latitude>59.32</latitude>
<longitude>-1.48</longitude>
<elevation>7.4</elevation>
<population year="1961" measured="census">100369</population>
<population year="1971" measured="census">102966</population>
<population year="1981" measured="census">94756</population>
<population year="1991" measured="census">99211</population>
<population year="2001" measured="census">108695</population>
<located_at watertype="river" river="river-F"/>
<located_at watertype="sea" sea="sea-F"/>
</city>
</province>
<province id="prov-43" country="F" capital="cty-344">
<name>Ruvashire</name>
<localname>Λευκόπολη</localname>
<area>9592.2</area>
<population year="1961" measured="census">9200508</population>
<population year="1971" measured="census">8813722</population>
<population year="1981" measured="census">8303601</population>
<population year="1991" measured="census">9145889</population>
<population year="2001" measured="census">8021126</population>
<city id="cty-344" country="F" province="prov-43">
<name>Sivaton</name>
<name>Old Siva</name>
<name>Great Siva</name>
<latitude>12.55</latitude>
<longitude>-52.70</longitude>
<elevation>1031.9</elevation>
<population year="1961" measured="census">649409</population>
<population year="1971" measured="census">614878</population>
<population year="1981" measured="census">535326</population>
<population year="1991" measured="census">639353</population>
<population year="2001" measured="census">526836</population>
<population year="2011" measured="census">626957</population>
<located_on island="island-F"/>
</city>
<city id="cty-345" country="F" province="prov-43">
<name>Tefaton</name>
<latitude>15.43</latitude>
<longitude>12.92</longitude>
<population year="1961" measured="census">19560</population>
<located_on island="island-F"/>
</city>
<city id="cty-346" country="F" province="prov-43">
<name>Wasøton</name>
<localname>Λευκόπολη</localname>
<latitude>57.04</latitude>
<longitude>-70.07</longitude>
<elevation>49.7</elevation>
<population year="1961" measured="census">406887</population>
<located_at watertype="river" river="river-F"/>
</city>
</province>
<province id="prov-44" country="F" capital="cty-352">
<name>Sofashire</name>
<localname>Белоград</localname>
<area>21372.8</area>
<population year="1961" measured="census">90219</population>
<population year="1971" measured="census">79847</population>
<population year="1981" measured="census">78455</population>
<population year="1991" measured="census">93131</population>
<population year="2001" measured="census">91858</population>
<population year="2011" measured="census">93494</population>
<city id="cty-352" country="F" province="prov-44">
<name>Baketon</name>
<latitude>21.72</latitude>
<longitude>137.12</longitude>
<population year="1961" measured="census">135078</population>
<population year="1971" measured="census">139222</population>
<located_at watertype="river" river="river-F"/>
</city>
<city id="cty-353" country="F" province="prov-44">
<name>Detiton</name>
<latitude>57.06</latitude>
<longitude>-162.42</longitude>
<elevation>1706.8</elevation>
<population year="1961" measured="census">112772</population>
<population year="1971" measured="census">122791</population>
<population year="1981" measured="census">113552</population>
<population year="1991" measured="census">126574</population>
<population year="2001" measured="census">124368</population>
<population year="2011" measured="census">109716</population>
</city>
<city id="cty-354" country="F" province="prov-44">
<name>Foditon</name>
<latitude>-16.48</latitude>
<longitude>64.38</longitude>
<elevation>245.8</elevation>
<population year="1961" measured="census">63136</population>
<population year="1971" measured="census">63136</population>
<population year="1981" measured="census">76410</population>
<population year="1991" measured="census">62915</population>
</city>
</province>
</country>
<country car_code="G" area="242181" capital="cty-384">
<name>Virunia</name>
<localname>Λευκόπολη</localname>
<population year="1961" measured="census">4984598</population>
<population year="1971" measured="census">5206591</population>
<population year="1981" measured="census">4741188</population>
<population year="1991" measured="census">5365954</population>
<population_growth>8.6</population_growth>
<gdp_total>581896.2</gdp_total>
<gdp_agri>3.5</gdp_agri>
<gdp_ind>5.7</gdp_ind>
<gdp_serv>28.3</gdp_serv>
<inflation>6.1</inflation>
<unemployment>31.6</unemployment>
<indep_date from="F">1991-01-25</indep_date>
<government>federal republic</government>
<encompassed continent="continent-2" percentage="100"/>
<ethnicgroup percentage="12.4">Vekiic</ethnicgroup>
<ethnicgroup percentage="4.8">Dadźic</ethnicgroup>
<ethnicgroup percentage="10.5">Koviic</ethnicgroup>
<religion percentage="3.0">Rapaic</religion>
<religion percentage="18.3">Negaic</religion>
<religion percentage="10.0">Tohaic</religion>
<religion percentage="8.8">Viruic</religion>
<religion percentage="13.4">Sabiic</religion>
<language percentage="9.0">Kaloic</language>
<language percentage="1.0">Loduic</language>
<language percentage="9.9">Mitaic</language>
<language percentage="4.9">Rapaic</language>
<language percentage="11.6">Negaic</language>
<border country="F" length="814"/>
<border country="H" length="1696"/>
<province id="prov-48" country="G" capital="cty-384">
<name>Yoveshire</name>
<area>289.4</area>
<population year="1961" measured="census">2543802</population>
<city id="cty-384" country="G" province="prov-48">
<name>Kasaton</name>
<latitude>-42.69</latitude>
<longitude>2.28</longitude>
<elevation>57.5</elevation>
<population year="1961" measured="census">537117</population>
<population year="1971" measured="census">502795</population>
</city>
<city id="cty-385" country="G" province="prov-48">
<name>Loseton</name>
<latitude>-29.36</latitude>
<longitude>-82.68</longitude>
<elevation>71.6</elevation>
<population year="1961" measured="census">107589</population>
<population year="1971" measured="census">106623</population>
<located_at watertype="sea" sea="sea-G"/>
<located_on island="island-G"/>
</city>
<city id="cty-386" country="G" province="prov-48">
<name>Mimeton</name>
<localname>白川</localname>
<latitude>-37.19</latitude>
<longitude>-65.66</longitude>
<elevation>1938.1</elevation>
<population year="1961" measured="census">12428</population>
<population year="1971" measured="census">10498</population>
</city>
<city id="cty-387" country="G" province="prov-48">
<name>Rafiton</name>
<latitude>34.14</latitude>
<longitude>127.78</longitude>
<elevation>990.8</elevation>
</city>
</province>
<province id="prov-49" country="G" capital="cty-392">
<name>Zasishire</name>
<area>43740.2</area>
<population year="1961" measured="census">1430577</population>
<population year="1971" measured="census">1364330</population>
<city id="cty-392" country="G" province="prov-49">
<name>Dudźton</name>
<latitude>75.84</latitude>
<longitude>54.22</longitude>
<elevation>790.2</elevation>
<population year="1961" measured="census">1892191</population>
<located_at watertype="sea" sea="sea-G"/>
<located_on island="island-G"/>
</city>
</province>
<province id="prov-50" country="G" capital="cty-400">
<name>Binishire</name>
<localname>Λευκόπολη</localname>
<area>69074.6</area>
<population year="1961" measured="census">1469288</population>
<city id="cty-400" country="G" province="prov-50">
<name>Nohuton</name>
<latitude>-66.06</latitude>
<longitude>133.88</longitude>
<elevation>2174.4</elevation>
<population year="1961" measured="census">944855</population>
<population year="1971" measured="census">1078746</population>
<population year="1981" measured="census">1101788</population>
<located_at watertype="river" river="river-G"/>
</city>
<city id="cty-401" country="G" province="prov-50">
<name>Venöton</name>
<latitude>50.19</latitude>
<longitude>21.15</longitude>
<elevation>1207.1</elevation>
<population year="1961" measured="census">175467</population>
<population year="1971" measured="census">185825</population>
<located_at watertype="river" river="river-G"/>
</city>
<city id="cty-402" country="G" province="prov-50">
<name>Datoton</name>
<latitude>27.81</latitude>
<longitude>32.95</longitude>
<elevation>1234.3</elevation>
<population year="1961" measured="census">69170</population>
<population year="1971" measured="census">64198</population>
<population year="1981" measured="census">68789</population>
<population year="1991" measured="census">74278</population>
<population year="2001" measured="census">78610</population>
<population year="2011" measured="census">70282</population>
<located_at watertype="sea" sea="sea-G"/>
</city>
<city id="cty-403" country="G" province="prov-50">
<name>Komaton</name>
<latitude>-12.39</latitude>
<longitude>178.71</longitude>
<population year="1961" measured="census">99338</population>
<located_on island="island-G"/>
</city>
<city id="cty-404" country="G" province="prov-50">
<name>Lukoton</name>
<name>Old Luko</name>
<latitude>-64.45</latitude>
<longitude>-105.79</longitude>
<elevation>836.6</elevation>
<population year="1961" measured="census">225714</population>
<population year="1971" measured="census">197362</population>
<population year="1981" measured="census">192137</population>
<population year="1991" measured="census">193379</population>
<located_at watertype="lake" lake="lake-G"/>
</city>
<city id="cty-405" country="G" province="prov-50">
<name>Mewaton</name>
<latitude>65.48</latitude>
<longitude>-118.55</longitude>
<elevation>969.6</elevation>
<population year="1961" measured="census">287628</population>
<population year="1971" measured="census">308812</population>
</city>
<city id="cty-406" country="G" province="prov-50">
<name>Padeton</name>
<latitude>14.69</latitude>
<longitude>-63.69</longitude>
<elevation>1939.4</elevation>
<population year="1961" measured="census">22714</population>
</city>
</province>
<province id="prov-51" country="G" capital="cty-408">
<name>Cokeshire</name>
<area>34730.5</area>
<population year="1961" measured="census">1349893</population>
<population year="1971" measured="census">1238164</population>
<population year="1981" measured="census">1301373</population>
<city id="cty-408" country="G" province="prov-51">
<name>Siweton</name>
<latitude>26.27</latitude>
<longitude>-143.17</longitude>
<elevation>838.2</elevation>
<located_at watertype="river" river="river-G"/>
</city>
<city id="cty-409" country="G" province="prov-51">
<name>Tegeton</name>
<latitude>14.98</latitude>
<longitude>99.23</longitude>
<elevation>861.6</elevation>
<population year="1961" measured="census">144905</population>
<population year="1971" measured="census">143106</population>
<located_at watertype="lake" lake="lake-G"/>
</city>
<city id="cty-410" country="G" province="prov-51">
<name>Watáton</name>
<latitude>-11.54</latitude>
<longitude>145.40</longitude>
<population year="1961" measured="census">34066</population>
<population year="1971" measured="census">30656</population>
<located_on island="island-G"/>
</city>
<city id="cty-411" country="G" province="prov-51">
<name>Zoneton</name>
<name>Old Zone</name>
<latitude>0.62</latitude>
<longitude>-67.45</longitude>
<elevation>784.3</elevation>
<population year="1961" measured="census">73656</population>
<population year="1971" measured="census">70338</population>
<population year="1981" measured="census">74769</population>
<located_on island="island-G"/>
</city>
</province>
<province id="prov-52" country="G" capital="cty-416">
<name>Ditishire</name>
<area>80704.7</area>
<population year="1961" measured="census">4036985</population>
<population year="1971" measured="census">4358872</population>
<city id="cty-416" country="G" province="prov-52">
<name>Balaton</name>
<latitude>-61.87</latitude>
<longitude>-95.57</longitude>
<elevation>1192.1</elevation>
<population year="1961" measured="census">35020</population>
<population year="1971" measured="census">33721</population>
<population year="1981" measured="census">35556</population>
<located_at watertype="sea" sea="sea-G"/>
</city>
<city id="cty-417" country="G" province="prov-52">
<name>Devaton</name>
<latitude>-35.77</latitude>
<longitude>-95.82</longitude>
<elevation>2156.2</elevation>
<population year="1961" measured="census">165689</population>
<population year="1971" measured="census">153581</population>
<population year="1981" measured="census">172961</population>
<population year="1991" measured="census">165994</population>
<located_at watertype="lake" lake="lake-G"/>
</city>
<city id="cty-418" country="G" province="prov-52">
<name>Fofaton</name>
<latitude>-40.69</latitude>
<longitude>-130.99</longitude>
<elevation>1421.9</elevation>
<population year="1961" measured="census">1140817</population>
<population year="1971" measured="census">1063014</population>
<located_at watertype="river" river="river-G"/>
</city>
<city id="cty-419" country="G" province="prov-52">
<name>Gusøton</name>
<name>Old Gusø</name>
<name>Great Gusø</name>
<latitude>42.98</latitude>
<longitude>-14.14</longitude>
<elevation>1242.0</elevation>
<population year="1961" measured="census">209211</population>
<population year="1971" measured="census">169366</population>
<population year="1981" measured="census">196796</population>
</city>
<city id="cty-420" country="G" province="prov-52">
<name>Haraton</name>
<latitude>-20.52</latitude>
<longitude>-46.22</longitude>
<elevation>2138.8</elevation>
<population year="1961" measured="census">435400</population>
<located_at watertype="river" river="river-G"/>
</city>
<city id="cty-421" country="G" province="prov-52">
<name>Jihoton</name>
<latitude>-35.05</latitude>
<longitude>109.92</longitude>
<elevation>1719.8</elevation>
<population year="1961" measured="census">233023</population>
<population year="1971" measured="census">211399</population>
</city>
<city id="cty-422" country="G" province="prov-52">
<name>Keveton</name>
<latitude>14.72</latitude>
<longitude>159.08</longitude>
<elevation>1633.8</elevation>
<population year="1961" measured="census">167998</population>
<population year="1971" measured="census">184210</population>
<population year="1981" measured="census">185528</population>
</city>
<city id="cty-423" country="G" province="prov-52">
<name>Lasiton</name>
<latitude>-21.82</latitude>
<longitude>-87.04</longitude>
<elevation>1255.4</elevation>
<population year="1961" measured="census">136991</population>
</city>
</province>
</country>
<country car_code="H" area="40478" capital="cty-448">
<name>Sabinia</name>
<localname>Λευκόπολη</localname>
<population year="1961" measured="census">13394879</population>
<population_growth>8.4</population_growth>
<infant_mortality>8.0</infant_mortality>
<gdp_agri>29.7</gdp_agri>
<gdp_ind>4.2</gdp_ind>
<gdp_serv>7.4</gdp_serv>
<inflation>21.3</inflation>
<unemployment>7.5</unemployment>
<indep_date>1826-02-03</indep_date>
<government>republic</government>
<encompassed continent="continent-1" percentage="100"/>
<ethnicgroup percentage="10.4">Mameic</ethnicgroup>
<religion percentage="1.7">Kihoic</religion>
<religion percentage="3.3">Leveic</religion>
<religion percentage="6.7">Müsiic</religion>
<religion percentage="2.1">Réniic</religion>
<religion percentage="1.7">Søkeic</religion>
<language percentage="12.9">Memeic</language>
<border country="G" length="1696"/>
<border country="I" length="1942"/>
<city id="cty-448" country="H">
<name>Kaduton</name>
<latitude>-28.71</latitude>
<longitude>-70.45</longitude>
<elevation>11.5</elevation>
<population year="1961" measured="census">106624</population>
<population year="1971" measured="census">109737</population>
<located_at watertype="sea" sea="sea-H"/>
</city>
</country>
<country car_code="I" area="843849" capital="cty-512">
<name>Dulenia</name>
<localname>Белоград</localname>
<population year="1961" measured="census">1464750</population>
<population year="1971" measured="census">1259286</population>
<population_growth>4.2</population_growth>
<infant_mortality>5.0</infant_mortality>
<gdp_agri>10.9</gdp_agri>
<gdp_ind>16.5</gdp_ind>
<gdp_serv>23.7</gdp_serv>
<unemployment>9.0</unemployment>
<indep_date>1885-08-19</indep_date>
<government>republic</government>
<encompassed continent="continent-4" percentage="100"/>
<ethnicgroup percentage="12.3">Duréic</ethnicgroup>
<ethnicgroup percentage="4.2">Bemiic</ethnicgroup>
<ethnicgroup percentage="11.6">Hobeic</ethnicgroup>
<religion percentage="5.6">Fisaic</religion>
<religion percentage="9.4">Gaseic</religion>
<religion percentage="1.5">Jumeic</religion>
<religion percentage="10.3">Nifiic</religion>
<religion percentage="3.4">Baguic</religion>
<language percentage="15.9">Mepaic</language>
<border country="H" length="1942"/>
<border country="J" length="1380"/>
<province id="prov-64" country="I" capital="cty-512">
<name>Kamishire</name>
<area>74972.2</area>
<population year="1961" measured="census">3394402</population>
<population year="1971" measured="census">3867335</population>
<population year="1981" measured="census">3892409</population>
<population year="1991" measured="census">3708591</population>
<city id="cty-512" country="I" province="prov-64">
<name>Kabeton</name>
<latitude>31.84</latitude>
<longitude>-51.02</longitude>
<elevation>1616.3</elevation>
<population year="1961" measured="census">854899</population>
<population year="1971" measured="census">779138</population>
<population year="1981" measured="census">743606</population>
<population year="1991" measured="census">790365</population>
<located_at watertype="river" river="river-I"/>
</city>
</province>
<province id="prov-65" country="I" capital="cty-520">
<name>Lobeshire</name>
<area>27476.4</area>
<population year="1961" measured="census">502928</population>
<city id="cty-520" country="I" province="prov-65">
<name>Duloton</name>
<latitude>77.91</latitude>
<longitude>-39.94</longitude>
<elevation>1061.9</elevation>
<population year="1961" measured="census">73004</population>
<population year="1971" measured="census">70382</population>
<population year="1981" measured="census">76183</population>
<population year="1991" measured="census">76731</population>
</city>
</province>
<province id="prov-66" country="I" capital="cty-528">
<name>Minoshire</name>
<localname>Белоград</localname>
<area>78032.5</area>
<population year="1961" measured="census">547037</population>
<population year="1971" measured="census">551628</population>
<population year="1981" measured="census">492927</population>
<population year="1991" measured="census">501209</population>
<population year="2001" measured="census">514420</population>
<city id="cty-528" country="I" province="prov-66">
<name>Noleton</name>
<latitude>-60.76</latitude>
<longitude>-67.19</longitude>
<elevation>700.0</elevation>
<population year="1961" measured="census">239064</population>
<population year="1971" measured="census">297860</population>
<population year="1981" measured="census">261207</population>
<population year="1991" measured="census">291637</population>
<population year="2001" measured="census">292417</population>
<located_at watertype="river" river="river-I"/>
</city>
<city id="cty-529" country="I" province="prov-66">
<name>Vekaton</name>
<latitude>23.71</latitude>
<longitude>-95.29</longitude>
<elevation>898.1</elevation>
<population year="1961" measured="census">97900</population>
<population year="1971" measured="census">102085</population>
<population year="1981" measured="census">112582</population>
<population year="1991" measured="census">94415</population>
<population year="2001" measured="census">93874</population>
<located_at watertype="lake" lake="lake-I"/>
</city>
<city id="cty-530" country="I" province="prov-66">
<name>Dasaton</name>
<latitude>-66.89</latitude>
<longitude>50.51</longitude>
<elevation>1111.2</elevation>
<located_at watertype="sea" sea="sea-I"/>
</city>
</province>
<province id="prov-67" country="I" capital="cty-536">
<name>Raroshire</name>
<area>77436.6</area>
<population year="1961" measured="census">1210743</population>
<city id="cty-536" country="I" province="prov-67">
<name>Sizaton</name>
<latitude>-48.74</latitude>
<longitude>-25.66</longitude>
<elevation>145.8</elevation>
<population year="1961" measured="census">846419</population>
<population year="1971" measured="census">902509</population>
<population year="1981" measured="census">897843</population>
<population year="1991" measured="census">873361</population>
<population year="2001" measured="census">821143</population>
<population year="2011" measured="census">853522</population>
<located_at watertype="lake" lake="lake-I"/>
</city>
<city id="cty-537" country="I" province="prov-67">
<name>Tekiton</name>
<localname>Λευκόπολη</localname>
<latitude>60.01</latitude>
<longitude>144.24</longitude>
<elevation>1821.5</elevation>
<population year="1961" measured="census">75746</population>
<located_on island="island-I"/>
</city>
<city id="cty-538" country="I" province="prov-67">
<name>Wadźton</name>
<latitude>67.62</latitude>
<longitude>-166.57</longitude>
<population year="1961" measured="census">351030</population>
</city>
</province>
<province id="prov-68" country="I" capital="cty-544">
<name>Nejushire</name>
<name>Old Neju</name>
<name>Great Neju</name>
<area>65988.2</area>
<population year="1961" measured="census">564061</population>
<city id="cty-544" country="I" province="prov-68">
<name>Banuton</name>
<latitude>23.17</latitude>
<longitude>7.66</longitude>
<elevation>1872.9</elevation>
<population year="1961" measured="census">469731</population>
<population year="1971" measured="census">449938</population>
<population year="1981" measured="census">495217</population>
<population year="1991" measured="census">412751</population>
</city>
</province>
<province id="prov-69" country="I" capital="cty-552">
<name>Tojishire</name>
<area>81266.4</area>
<population year="1961" measured="census">295758</population>
<city id="cty-552" country="I" province="prov-69">
<name>Modeton</name>
<latitude>37.45</latitude>
<longitude>132.87</longitude>
<population year="1961" measured="census">1282428</population>
<located_at watertype="lake" lake="lake-I"/>
</city>
</province>
</country>
<country car_code="J" area="62277" capital="cty-576">
<name>Bekania</name>
<localname>Белоград</localname>
<population_growth>5.4</population_growth>
<infant_mortality>4.1</infant_mortality>
<gdp_total>743320.2</gdp_total>
<gdp_agri>26.2</gdp_agri>
<gdp_ind>25.9</gdp_ind>
<gdp_serv>6.6</gdp_serv>
<inflation>27.6</inflation>
<unemployment>18.6</unemployment>
<indep_date from="I">1830-12-28</indep_date>
<government>republic</government>
<encompassed continent="continent-4" percentage="100"/>
<religion percentage="15.0">Sehaic</religion>
<religion percentage="15.1">Taruic</religion>
<border country="I" length="1380"/>
<province id="prov-72" country="J" capital="cty-576">
<name>Dumüshire</name>
<area>62489.1</area>
<population year="1961" measured="census">13254673</population>
<city id="cty-576" country="J" province="prov-72">
<name>Kahoton</name>
<localname>Λευκόπολη</localname>
<latitude>-48.29</latitude>
<longitude>-14.63</longitude>
<elevation>129.7</elevation>
<population year="1961" measured="census">16638</population>
</city>
<city id="cty-577" country="J" province="prov-72">
<name>Loveton</name>
<latitude>-37.24</latitude>
<longitude>-31.80</longitude>
<elevation>1396.9</elevation>
<population year="1961" measured="census">538913</population>
<located_at watertype="lake" lake="lake-J"/>
</city>
<city id="cty-578" country="J" province="prov-72">
<name>Misiton</name>
<latitude>-61.08</latitude>
<longitude>172.02</longitude>
<elevation>1498.8</elevation>
<population year="1961" measured="census">48869</population>
<population year="1971" measured="census">45092</population>
<population year="1981" measured="census">40729</population>
<located_at watertype="river" river="river-J"/>
</city>
</province>
<province id="prov-73" country="J" capital="cty-584">
<name>Beloshire</name>
<area>42058.4</area>
<population year="1961" measured="census">237825</population>
<city id="cty-584" country="J" province="prov-73">
<name>Dumiton</name>
<latitude>-45.11</latitude>
<longitude>172.46</longitude>
<elevation>1637.1</elevation>
<population year="1961" measured="census">287415</population>
<population year="1971" measured="census">256698</population>
<population year="1981" measured="census">282518</population>
<population year="1991" measured="census">241199</population>
<located_at watertype="lake" lake="lake-J"/>
<located_at watertype="sea" sea="sea-J"/>
</city>
<city id="cty-585" country="J" province="prov-73">
<name>Bebeton</name>
<localname>Белоград</localname>
<latitude>-66.14</latitude>
<longitude>172.47</longitude>
<elevation>1537.7</elevation>
<population year="1961" measured="census">439786</population>
<population year="1971" measured="census">451133</population>
<population year="1981" measured="census">421372</population>
</city>
</province>
<province id="prov-74" country="J" capital="cty-592">
<name>Hodushire</name>
<area>67149.1</area>
<population year="1961" measured="census">525432</population>
<population year="1971" measured="census">431655</population>
<population year="1981" measured="census">513859</population>
<population year="1991" measured="census">499712</population>
<population year="2001" measured="census">462609</population>
<city id="cty-592" country="J" province="prov-74">
<name>Nomüton</name>
<localname>白川</localname>
<latitude>-56.02</latitude>
<longitude>-9.79</longitude>
<elevation>1914.1</elevation>
<population year="1961" measured="census">1103256</population>
<population year="1971" measured="census">1126105</population>
</city>
<city id="cty-593" country="J" province="prov-74">
<name>Veloton</name>
<localname>Белоград</localname>
<latitude>72.49</latitude>
<longitude>-7.96</longitude>
<elevation>2288.5</elevation>
<population year="1961" measured="census">301113</population>
<population year="1971" measured="census">302634</population>
<population year="1981" measured="census">313625</population>
<population year="1991" measured="census">286717</population>
<population year="2001" measured="census">306141</population>
<located_at watertype="lake" lake="lake-J"/>
</city>
</province>
<province id="prov-75" country="J" capital="cty-576">
<name>Litashire</name>
<localname>Λευκόπολη</localname>
<area>31998.2</area>
<population year="1961" measured="census">723922</population>
<population year="1971" measured="census">755378</population>
<population year="1981" measured="census">668235</population>
<city id="cty-600" country="J" province="prov-75">
<name>Sibiton</name>
<latitude>-58.10</latitude>
<longitude>-61.83</longitude>
<elevation>2108.9</elevation>
<population year="1961" measured="census">31086</population>
<population year="1971" measured="census">31470</population>
<population year="1981" measured="census">29585</population>
<population year="1991" measured="census">29268</population>
<population year="2001" measured="census">27966</population>
<population year="2011" measured="census">28375</population>
</city>
<city id="cty-601" country="J" province="prov-75">
<name>Teleton</name>
<latitude>73.77</latitude>
<longitude>166.37</longitude>
<elevation>2340.4</elevation>
<population year="1961" measured="census">391803</population>
<located_at watertype="sea" sea="sea-J"/>
</city>
<city id="cty-602" country="J" province="prov-75">
<name>Wakaton</name>
<latitude>-40.11</latitude>
<longitude>16.09</longitude>
<elevation>1155.1</elevation>
<population year="1961" measured="census">207647</population>
<population year="1971" measured="census">224512</population>
<population year="1981" measured="census">192271</population>
<located_at watertype="lake" lake="lake-J"/>
<located_at watertype="sea" sea="sea-J"/>
</city>
<city id="cty-603" country="J" province="prov-75">
<name>Zosaton</name>
<latitude>-40.78</latitude>
<longitude>-88.98</longitude>
<elevation>343.4</elevation>
<population year="1961" measured="census">145818</population>
<located_at watertype="sea" sea="sea-J"/>
</city>
<city id="cty-604" country="J" province="prov-75">
<name>Fiseton</name>
<latitude>-68.21</latitude>
<longitude>-142.78</longitude>
<population year="1961" measured="census">17738</population>
<population year="1971" measured="census">18665</population>
<population year="1981" measured="census">17163</population>
<population year="1991" measured="census">16152</population>
<population year="2001" measured="census">15897</population>
<located_at watertype="lake" lake="lake-J"/>
</city>
<city id="cty-605" country="J" province="prov-75">
<name>Gameton</name>
<latitude>59.86</latitude>
<longitude>-90.71</longitude>
<elevation>2421.1</elevation>
<population year="1961" measured="census">93961</population>
<population year="1971" measured="census">96023</population>
</city>
<city id="cty-606" country="J" province="prov-75">
<name>Jufiton</name>
<latitude>8.87</latitude>
<longitude>79.07</longitude>
<elevation>1218.2</elevation>
<population year="1961" measured="census">17304</population>
<population year="1971" measured="census">15538</population>
<population year="1981" measured="census">16369</population>
<located_on island="island-J"/>
</city>
</province>
</country>
<continent id="continent-0">
<name>Kalorica</name>
<area>43482455</area>
</continent>
<continent id="continent-1">
<name>Lodurica</name>
<area>12537143</area>
</continent>
<continent id="continent-2">
<name>Mitarica</name>
<area>25101447</area>
</continent>
<continent id="continent-3">
<name>Raparica</name>
<area>35552526</area>
</continent>
<continent id="continent-4">
<name>Negarica</name>
<area>44008272</area>
</continent>
<organization id="org-A" headq="cty-0">
<name>Kalo Union</name>
<abbrev>AU</abbrev>
<established>1965-01-13</established>
<members type="member" country="B C D E F G"/>
<members type="host" country="A"/>
</organization>
<organization id="org-B">
<name>Lodu Union</name>
<abbrev>BU</abbrev>
<established>1949-04-08</established>
<members type="member" country="C D E F G H I J A"/>
<members type="host" country="B"/>
</organization>
<organization id="org-C" headq="cty-128">
<name>Mita Union</name>
<abbrev>CU</abbrev>
<established>1964-05-15</established>
<members type="member" country="D E F G H I J A B"/>
<members type="host" country="C"/>
</organization>
<organization id="org-D" headq="cty-192">
<name>Rapa Union</name>
<abbrev>DU</abbrev>
<established>2001-08-22</established>
<members type="member" country="E F G H I J A B C"/>
<members type="host" country="D"/>
</organization>
<organization id="org-E">
<name>Nega Union</name>
<abbrev>EU</abbrev>
<established>1963-08-12</established>
<members type="member" country="F G H I J A B C D"/>
<members type="host" country="E"/>
</organization>
<organization id="org-F" headq="cty-320">
<name>Toha Union</name>
<abbrev>FU</abbrev>
<established>1941-06-05</established>
<members type="member" country="G H"/>
<members type="host" country="F"/>
</organization>
<organization id="org-G" headq="cty-384">
<name>Viru Union</name>
<abbrev>GU</abbrev>
<established>1910-07-05</established>
<members type="member" country="H I J"/>
<members type="host" country="G"/>
</organization>
<organization id="org-H">
<name>Sabi Union</name>
<abbrev>HU</abbrev>
<established>1923-11-14</established>
<members type="member" country="I J A B C"/>
<members type="host" country="H"/>
</organization>
<organization id="org-I">
<name>Dule Union</name>
<abbrev>IU</abbrev>
<established>1915-01-26</established>
<members type="member" country="J A B C D E F G H"/>
<members type="host" country="I"/>
</organization>
<organization id="org-J" headq="cty-576">
<name>Beka Union</name>
<abbrev>JU</abbrev>
<established>1920-01-17</established>
<members type="member" country="A B C D E F"/>
<members type="host" country="J"/>
</organization>
<sea id="sea-A" bordering="sea-B" country="A">
<name>Kalo Sea</name>
<located country="A" province="prov-0"/>
<area>891810.1</area>
<depth>8701.2</depth>
</sea>
<sea id="sea-B" bordering="sea-A sea-C" country="B">
<name>Lodu Sea</name>
<area>2131500.7</area>
<depth>7725.4</depth>
</sea>
<sea id="sea-C" bordering="sea-B sea-D" country="C">
<name>Mita Sea</name>
<located country="C" province="prov-16 prov-17 prov-18"/>
<area>2131275.1</area>
<depth>8414.6</depth>
</sea>
<sea id="sea-D" bordering="sea-C sea-E" country="D C">
<name>Rapa Sea</name>
<located country="D" province="prov-24"/>
<located country="C" province="prov-16"/>
<area>702134.1</area>
<depth>3168.5</depth>
</sea>
<sea id="sea-E" bordering="sea-D sea-F" country="E">
<name>Nega Sea</name>
<area>835136.5</area>
<depth>786.8</depth>
</sea>
<sea id="sea-F" bordering="sea-E sea-G" country="F E">
<name>Toha Sea</name>
<located country="F" province="prov-40"/>
<area>1995666.4</area>
<depth>5510.8</depth>
</sea>
<sea id="sea-G" bordering="sea-F sea-H" country="G F">
<name>Viru Sea</name>
<located country="G" province="prov-48 prov-49"/>
<located country="F" province="prov-40"/>
<area>2418703.8</area>
<depth>2504.8</depth>
</sea>
<sea id="sea-H" bordering="sea-G sea-I" country="H G">
<name>Sabi Sea</name>
<located country="G" province="prov-48 prov-49"/>
<area>618481.1</area>
<depth>6690.2</depth>
</sea>
<sea id="sea-I" bordering="sea-H sea-J" country="I">
<name>Dule Sea</name>
<located country="I" province="prov-64 prov-65 prov-66"/>
<area>1869147.6</area>
<depth>1221.1</depth>
</sea>
<sea id="sea-J" bordering="sea-I" country="J">
<name>Beka Sea</name>
<located country="J" province="prov-72 prov-73 prov-74 prov-75"/>
<area>636590.1</area>
<depth>8399.3</depth>
</sea>
<river id="river-A" country="A">
<name>Kalo River</name>
<located country="A" province="prov-0"/>
<to watertype="sea" water="sea-A"/>
<area>420493.4</area>
<length>34.7</length>
<source country="A">
<mountains>Mita Range</mountains>
<located country="A" province="prov-0"/>
<latitude>47.49</latitude>
<longitude>-92.27</longitude>
<elevation>2822.0</elevation>
</source>
<estuary country="A">
<located country="A" province="prov-0 prov-1 prov-2 prov-3"/>
<latitude>26.87</latitude>
<longitude>-21.05</longitude>
<elevation>92.1</elevation>
</estuary>
</river>
<river id="river-B" country="B A">
<name>Lodu River</name>
<located country="A" province="prov-0"/>
<to watertype="sea" water="sea-B"/>
<area>47437.6</area>
<length>2665.9</length>
<source country="B">
<mountains>Tayo Range</mountains>
<latitude>8.17</latitude>
<longitude>-146.29</longitude>
<elevation>99.9</elevation>
</source>
<estuary country="B">
<latitude>-22.17</latitude>
<longitude>-130.86</longitude>
<elevation>737.3</elevation>
</estuary>
</river>
<river id="river-C" country="C">
<name>Mita River</name>
<located country="C" province="prov-16 prov-17"/>
<to watertype="sea" water="sea-C"/>
<area>433900.4</area>
<length>624.5</length>
<source country="C">
<mountains>Kalo Range</mountains>
<located country="C" province="prov-16 prov-17 prov-18 prov-19 prov-20"/>
<latitude>-57.61</latitude>
<longitude>-13.86</longitude>
<elevation>2405.3</elevation>
</source>
<estuary country="C">
<located country="C" province="prov-16"/>
<latitude>44.88</latitude>
<longitude>-32.26</longitude>
<elevation>1737.4</elevation>
</estuary>
</river>
<river id="river-D" country="D C">
<name>Rapa River</name>
<located country="D" province="prov-24 prov-25"/>
<located country="C" province="prov-16 prov-17 prov-18 prov-19 prov-20"/>
<through lake="lake-D"/>
<to watertype="sea" water="sea-D"/>
<area>564567.4</area>
<length>939.2</length>
<source country="D">
<mountains>Tati Range</mountains>
<located country="D" province="prov-24"/>
<latitude>-32.56</latitude>
<longitude>-123.84</longitude>
<elevation>698.3</elevation>
</source>
<estuary country="D">
<located country="D" province="prov-24 prov-25 prov-26 prov-27"/>
<latitude>50.75</latitude>
<longitude>-161.76</longitude>
<elevation>2808.8</elevation>
</estuary>
</river>
<river id="river-E" country="E">
<name>Nega River</name>
<to watertype="sea" water="sea-E"/>
<area>392730.3</area>
<source country="E">
<mountains>Toke Range</mountains>
<latitude>33.24</latitude>
<longitude>168.63</longitude>
<elevation>1114.1</elevation>
</source>
<estuary country="E">
<latitude>45.01</latitude>
<longitude>-21.37</longitude>
<elevation>1474.2</elevation>
</estuary>
</river>
<river id="river-F" country="F">
<name>Toha River</name>
<located country="F" province="prov-40 prov-41 prov-42"/>
<to watertype="sea" water="sea-F"/>
<area>135126.4</area>
<length>1938.6</length>
<source country="F">
<located country="F" province="prov-40 prov-41"/>
<latitude>9.85</latitude>
<longitude>43.38</longitude>
<elevation>874.1</elevation>
</source>
<estuary country="F">
<located country="F" province="prov-40"/>
<latitude>-7.67</latitude>
<longitude>173.74</longitude>
<elevation>2570.1</elevation>
</estuary>
</river>
<river id="river-G" country="G">
<name>Viru River</name>
<located country="G" province="prov-48 prov-49 prov-50"/>
<to watertype="sea" water="sea-G"/>
<area>21075.8</area>
<length>1396.8</length>
<source country="G">
<mountains>Teza Range</mountains>
<located country="G" province="prov-48 prov-49 prov-50 prov-51 prov-52"/>
<latitude>52.51</latitude>
<longitude>-173.01</longitude>
<elevation>187.8</elevation>
</source>
<estuary country="G">
<located country="G" province="prov-48 prov-49"/>
<latitude>-43.81</latitude>
<longitude>-113.68</longitude>
<elevation>1015.4</elevation>
</estuary>
</river>
<river id="river-H" country="H">
<name>Sabi River</name>
<to watertype="sea" water="sea-H"/>
<area>434141.9</area>
<length>2457.1</length>
<source country="H">
<latitude>20.04</latitude>
<longitude>36.43</longitude>
</source>
<estuary country="H">
<latitude>71.41</latitude>
<longitude>10.98</longitude>
<elevation>248.8</elevation>
</estuary>
</river>
<river id="river-I" country="I">
<name>Dule River</name>
<located country="I" province="prov-64"/>
<to watertype="sea" water="sea-I"/>
<area>419997.6</area>
<length>1796.3</length>
<source country="I">
<mountains>Segu Range</mountains>
<located country="I" province="prov-64"/>
<latitude>50.89</latitude>
<longitude>-63.98</longitude>
<elevation>1986.1</elevation>
</source>
<estuary country="I">
<located country="I" province="prov-64 prov-65 prov-66 prov-67 prov-68"/>
<latitude>38.87</latitude>
<longitude>-153.97</longitude>
<elevation>170.6</elevation>
</estuary>
</river>
<river id="river-J" country="J">
<name>Beka River</name>
<located country="J" province="prov-72"/>
<to watertype="sea" water="sea-J"/>
<area>702675.1</area>
<length>486.4</length>
<source country="J">
<mountains>Lako Range</mountains>
<located country="J" province="prov-72 prov-73 prov-74 prov-75"/>
<latitude>-55.60</latitude>
<longitude>171.09</longitude>
<elevation>424.7</elevation>
</source>
<estuary country="J">
<located country="J" province="prov-72 prov-73 prov-74 prov-75"/>
<latitude>-65.11</latitude>
<longitude>-33.07</longitude>
<elevation>1854.5</elevation>
</estuary>
</river>
<river id="brook-A" country="A B">
<name>Kalo Brook</name>
<located country="A" province="prov-0 prov-1"/>
<to watertype="lake" water="lake-A"/>
<area>592247.0</area>
<length>1173.2</length>
<source country="A">
<mountains>Mime Range</mountains>
<located country="A" province="prov-0 prov-1"/>
<latitude>-43.42</latitude>
<longitude>-107.74</longitude>
<elevation>2630.4</elevation>
</source>
<estuary country="A">
<located country="A" province="prov-0 prov-1"/>
<latitude>50.52</latitude>
<longitude>14.18</longitude>
<elevation>2415.1</elevation>
</estuary>
</river>
<river id="brook-B" island="island-B" country="B">
<name>Lodu Brook</name>
<to watertype="river" water="river-B"/>
<area>508031.9</area>
<length>920.0</length>
<source country="B">
<mountains>Bade Range</mountains>
<latitude>55.71</latitude>
<longitude>-80.79</longitude>
<elevation>146.0</elevation>
</source>
<estuary country="B">
<latitude>-62.05</latitude>
<longitude>-5.67</longitude>
<elevation>1198.4</elevation>
</estuary>
</river>
<river id="brook-C" country="C">
<name>Mita Brook</name>
<located country="C" province="prov-16 prov-17 prov-18"/>
<to watertype="lake" water="lake-C"/>
<area>313482.2</area>
<length>3974.4</length>
<source country="C">
<mountains>Kalo Range</mountains>
<located country="C" province="prov-16 prov-17"/>
<latitude>-45.02</latitude>
<longitude>-27.99</longitude>
<elevation>538.9</elevation>
</source>
<estuary country="C">
<located country="C" province="prov-16"/>
<latitude>9.68</latitude>
<longitude>173.59</longitude>
<elevation>2949.6</elevation>
</estuary>
</river>
<river id="brook-D" country="D">
<name>Rapa Brook</name>
<located country="D" province="prov-24 prov-25 prov-26"/>
<to watertype="river" water="river-D"/>
<length>1810.1</length>
<source country="D">
<mountains>Como Range</mountains>
<located country="D" province="prov-24"/>
<latitude>-15.24</latitude>
<longitude>-127.27</longitude>
<elevation>2558.3</elevation>
</source>
<estuary country="D">
<located country="D" province="prov-24 prov-25 prov-26"/>
<latitude>60.12</latitude>
<longitude>-135.90</longitude>
<elevation>1233.6</elevation>
</estuary>
</river>
<river id="brook-E" country="E">
<name>Nega Brook</name>
<to watertype="river" water="river-E"/>
<length>2163.8</length>
<source country="E">
<mountains>Søke Range</mountains>
<latitude>-53.04</latitude>
<longitude>139.77</longitude>
<elevation>1388.9</elevation>
</source>
<estuary country="E">
<latitude>12.33</latitude>
<longitude>-135.62</longitude>
<elevation>1700.9</elevation>
</estuary>
</river>
<river id="brook-F" island="island-F" country="F">
<name>Toha Brook</name>
<located country="F" province="prov-40 prov-41 prov-42 prov-43"/>
<to watertype="river" water="river-F"/>
<area>626346.0</area>
<length>2691.5</length>
<source country="F">
<located country="F" province="prov-40"/>
<latitude>1.58</latitude>
<longitude>-132.42</longitude>
<elevation>1923.4</elevation>
</source>
<estuary country="F">
<located country="F" province="prov-40 prov-41 prov-42 prov-43"/>
<latitude>-23.50</latitude>
<longitude>-170.00</longitude>
</estuary>
</river>
<river id="brook-G" country="G F">
<name>Viru Brook</name>
<located country="G" province="prov-48"/>
<located country="F" province="prov-40 prov-41"/>
<to watertype="lake" water="lake-G"/>
<area>788854.9</area>
<length>3258.2</length>
<source country="G">
<located country="G" province="prov-48 prov-49"/>
<latitude>78.46</latitude>
<longitude>14.27</longitude>
<elevation>1870.4</elevation>
</source>
<estuary country="G">
<located country="G" province="prov-48 prov-49 prov-50 prov-51 prov-52"/>
<latitude>11.49</latitude>
<longitude>-1.17</longitude>
<elevation>877.7</elevation>
</estuary>
</river>
<river id="brook-H" country="H">
<name>Sabi Brook</name>
<to watertype="river" water="river-H"/>
<area>86623.9</area>
<source country="H">
<mountains>Søji Range</mountains>
<latitude>29.77</latitude>
<longitude>87.32</longitude>
<elevation>1659.5</elevation>
</source>
<estuary country="H">
<latitude>51.54</latitude>
<longitude>-142.71</longitude>
<elevation>846.6</elevation>
</estuary>
</river>
<river id="brook-I" country="I">
<name>Dule Brook</name>
<located country="I" province="prov-64"/>
<to watertype="river" water="river-I"/>
<area>398540.2</area>
<length>1811.0</length>
<source country="I">
<mountains>Lori Range</mountains>
<located country="I" province="prov-64 prov-65 prov-66"/>
<latitude>67.33</latitude>
<longitude>-11.02</longitude>
<elevation>2417.7</elevation>
</source>
<estuary country="I">
<located country="I" province="prov-64 prov-65 prov-66 prov-67 prov-68"/>
<latitude>-33.78</latitude>
<longitude>-159.25</longitude>
<elevation>226.2</elevation>
</estuary>
</river>
<river id="brook-J" country="J I">
<name>Beka Brook</name>
<located country="J" province="prov-72"/>
<located country="I" province="prov-64 prov-65 prov-66"/>
<to watertype="river" water="river-J"/>
<area>365874.2</area>
<length>743.7</length>
<source country="J">
<mountains>Tilo Range</mountains>
<located country="J" province="prov-72 prov-73"/>
<latitude>63.76</latitude>
<longitude>128.12</longitude>
<elevation>585.9</elevation>
</source>
<estuary country="J">
<located country="J" province="prov-72 prov-73"/>
<latitude>64.53</latitude>
<longitude>-22.20</longitude>
<elevation>735.4</elevation>
</estuary>
</river>
<lake id="lake-A" type="saline" country="A">
<name>Kalo Lake</name>
<located country="A" province="prov-0"/>
<to watertype="river" water="river-A"/>
<area>5084.2</area>
<latitude>31.96</latitude>
<longitude>-140.14</longitude>
<elevation>2457.7</elevation>
<depth>107.2</depth>
</lake>
<lake id="lake-B" island="island-B" country="B A">
<name>Lodu Lake</name>
<located country="A" province="prov-0 prov-1 prov-2 prov-3"/>
<to watertype="river" water="river-B"/>
<area>2222.6</area>
<latitude>-48.56</latitude>
<longitude>15.19</longitude>
<elevation>465.8</elevation>
<depth>137.7</depth>
</lake>
<lake id="lake-C" country="C">
<name>Mita Lake</name>
<located country="C" province="prov-16 prov-17 prov-18 prov-19 prov-20"/>
<area>14628.8</area>
<latitude>44.30</latitude>
<longitude>-157.65</longitude>
<elevation>1850.0</elevation>
</lake>
<lake id="lake-D" island="island-D" type="crater" country="D">
<name>Rapa Lake</name>
<located country="D" province="prov-24 prov-25"/>
<to watertype="river" water="river-D"/>
<area>21054.3</area>
<latitude>-58.76</latitude>
<longitude>-85.19</longitude>
<elevation>2029.2</elevation>
<depth>507.2</depth>
</lake>
<lake id="lake-E" type="saline" country="E">
<name>Nega Lake</name>
<area>18496.6</area>
<latitude>74.76</latitude>
<longitude>-26.24</longitude>
<elevation>2466.1</elevation>
<depth>392.7</depth>
</lake>
<lake id="lake-F" country="F E">
<name>Toha Lake</name>
<located country="F" province="prov-40"/>
<area>28779.1</area>
<latitude>-1.90</latitude>
<longitude>-121.54</longitude>
<elevation>466.7</elevation>
<depth>176.3</depth>
</lake>
<lake id="lake-G" country="G">
<name>Viru Lake</name>
<located country="G" province="prov-48"/>
<area>20927.7</area>
<latitude>4.36</latitude>
<longitude>103.98</longitude>
<depth>325.3</depth>
</lake>
<lake id="lake-H" country="H G">
<name>Sabi Lake</name>
<located country="G" province="prov-48 prov-49"/>
<to watertype="river" water="river-H"/>
<latitude>39.66</latitude>
<longitude>-45.91</longitude>
<elevation>2337.9</elevation>
<depth>84.3</depth>
</lake>
<lake id="lake-I" country="I">
<name>Dule Lake</name>
<located country="I" province="prov-64"/>
<to watertype="river" water="river-I"/>
<area>7624.2</area>
<latitude>21.03</latitude>
<longitude>-141.26</longitude>
<elevation>1612.4</elevation>
<depth>121.6</depth>
</lake>
<lake id="lake-J" island="island-J" type="saline" country="J">
<name>Beka Lake</name>
<located country="J" province="prov-72 prov-73 prov-74"/>
<area>29963.9</area>
<latitude>28.86</latitude>
<longitude>32.82</longitude>
<elevation>2908.5</elevation>
<depth>524.7</depth>
</lake>
<island id="island-A" lake="lake-A" type="coral" country="A">
<name>Kalo Island</name>
<located country="A" province="prov-0"/>
<area>63464.5</area>
<latitude>-6.79</latitude>
<longitude>138.84</longitude>
<elevation>207.5</elevation>
</island>
<island id="island-B" sea="sea-B" country="B A">
<name>Lodu Island</name>
<located country="A" province="prov-0"/>
<area>55330.8</area>
<latitude>-6.86</latitude>
<longitude>-26.44</longitude>
<elevation>2053.7</elevation>
</island>
<island id="island-C" lake="lake-C" type="atoll" country="C">
<name>Mita Island</name>
<located country="C" province="prov-16 prov-17 prov-18 prov-19"/>
<islands>Sabi Isles</islands>
<area>29028.1</area>
<latitude>-47.67</latitude>
<longitude>-154.28</longitude>
<elevation>2769.0</elevation>
</island>
<island id="island-D" sea="sea-D" country="D">
<name>Rapa Island</name>
<located country="D" province="prov-24 prov-25"/>
<islands>Noza Isles</islands>
<area>16057.7</area>
<latitude>-67.79</latitude>
<longitude>82.67</longitude>
<elevation>2126.1</elevation>
</island>
<island id="island-E" sea="sea-E" country="E">
<name>Nega Island</name>
<islands>Kalo Isles</islands>
<area>12095.9</area>
<latitude>53.55</latitude>
<longitude>75.21</longitude>
<elevation>321.4</elevation>
</island>
<island id="island-F" sea="sea-F" type="atoll" country="F E">
<name>Toha Island</name>
<located country="F" province="prov-40 prov-41"/>
<area>18716.5</area>
<latitude>-54.40</latitude>
<longitude>67.82</longitude>
<elevation>1126.1</elevation>
</island>
<island id="island-G" sea="sea-G" type="atoll" country="G F">
<name>Viru Island</name>
<located country="G" province="prov-48"/>
<located country="F" province="prov-40"/>
<area>79416.8</area>
<latitude>29.85</latitude>
<longitude>142.12</longitude>
<elevation>2385.3</elevation>
</island>
<island id="island-H" sea="sea-H" type="coral" country="H">
<name>Sabi Island</name>
<islands>Zodź Isles</islands>
<area>15151.1</area>
<latitude>-45.17</latitude>
<longitude>144.66</longitude>
<elevation>2350.1</elevation>
</island>
<island id="island-I" river="river-I" country="I H">
<name>Dule Island</name>
<located country="I" province="prov-64"/>
<area>49862.4</area>
<latitude>50.02</latitude>
<longitude>57.80</longitude>
<elevation>1549.5</elevation>
</island>
<island id="island-J" lake="lake-J" type="coral" country="J I">
<name>Beka Island</name>
<located country="J" province="prov-72"/>
<located country="I" province="prov-64 prov-65"/>
<islands>Viso Isles</islands>
<area>72214.8</area>
<latitude>57.92</latitude>
<longitude>4.08</longitude>
<elevation>2152.9</elevation>
</island>
<mountain id="mount-A" country="A">
<name>Kalo Peak</name>
<located country="A" province="prov-0 prov-1 prov-2 prov-3"/>
<mountains>Nede Range</mountains>
<latitude>66.68</latitude>
<longitude>172.17</longitude>
<elevation>3014.7</elevation>
</mountain>
<mountain id="mount-B" island="island-B" country="B">
<name>Lodu Peak</name>
<latitude>-42.13</latitude>
<longitude>-34.99</longitude>
<elevation>2408.2</elevation>
</mountain>
<mountain id="mount-C" type="volcanic" country="C B">
<name>Mita Peak</name>
<located country="C" province="prov-16 prov-17 prov-18 prov-19 prov-20"/>
<mountains>Sosø Range</mountains>
<latitude>16.74</latitude>
<longitude>-153.86</longitude>
<elevation>7166.3</elevation>
</mountain>
<mountain id="mount-D" type="volcanic" country="D C">
<name>Rapa Peak</name>
<located country="D" province="prov-24 prov-25 prov-26"/>
<located country="C" province="prov-16 prov-17"/>
<latitude>-49.40</latitude>
<longitude>-126.04</longitude>
<elevation>7618.3</elevation>
</mountain>
<mountain id="mount-E" island="island-E" country="E">
<name>Nega Peak</name>
<mountains>Hura Range</mountains>
<latitude>69.13</latitude>
<longitude>-118.42</longitude>
<elevation>3227.5</elevation>
</mountain>
<mountain id="mount-F" island="island-F" type="granite" country="F">
<name>Toha Peak</name>
<located country="F" province="prov-40"/>
<mountains>Dusø Range</mountains>
<latitude>49.63</latitude>
<longitude>135.63</longitude>
<elevation>4872.1</elevation>
</mountain>
<mountain id="mount-G" country="G">
<name>Viru Peak</name>
<located country="G" province="prov-48 prov-49 prov-50 prov-51 prov-52"/>
<mountains>Moba Range</mountains>
<latitude>54.90</latitude>
<longitude>-121.32</longitude>
<elevation>1210.9</elevation>
</mountain>
<mountain id="mount-H" type="granite" country="H">
<name>Sabi Peak</name>
<mountains>Táva Range</mountains>
<latitude>-51.17</latitude>
<longitude>64.17</longitude>
<elevation>5229.9</elevation>
</mountain>
<mountain id="mount-I" country="I">
<name>Dule Peak</name>
<located country="I" province="prov-64"/>
<mountains>Lodu Range</mountains>
<latitude>-17.46</latitude>
<longitude>155.90</longitude>
<elevation>2746.5</elevation>
</mountain>
<mountain id="mount-J" country="J">
<name>Beka Peak</name>
<located country="J" province="prov-72"/>
<latitude>2.13</latitude>
<longitude>-18.59</longitude>
<elevation>7913.4</elevation>
</mountain>
<desert id="desert-A" country="A">
<name>Kalo Desert</name>
<located country="A" province="prov-0"/>
<area>97599.7</area>
<latitude>10.67</latitude>
<longitude>-165.21</longitude>
</desert>
<desert id="desert-B" country="B">
<name>Lodu Desert</name>
<area>102619.2</area>
<latitude>52.17</latitude>
<longitude>150.60</longitude>
</desert>
<desert id="desert-C" country="C">
<name>Mita Desert</name>
<located country="C" province="prov-16"/>
<area>116342.1</area>
<latitude>54.68</latitude>
<longitude>-51.71</longitude>
</desert>
<desert id="desert-D" country="D">
<name>Rapa Desert</name>
<located country="D" province="prov-24"/>
<area>88147.4</area>
<latitude>19.20</latitude>
<longitude>41.84</longitude>
</desert>
<desert id="desert-E" country="E D">
<name>Nega Desert</name>
<located country="D" province="prov-24 prov-25 prov-26"/>
<area>718498.7</area>
<latitude>40.39</latitude>
<longitude>-1.39</longitude>
</desert>
<desert id="desert-F" country="F">
<name>Toha Desert</name>
<located country="F" province="prov-40 prov-41"/>
<area>194512.6</area>
<latitude>18.99</latitude>
<longitude>60.88</longitude>
</desert>
<desert id="desert-G" country="G">
<name>Viru Desert</name>
<located country="G" province="prov-48 prov-49 prov-50 prov-51"/>
<area>18324.4</area>
<latitude>-52.56</latitude>
<longitude>-161.57</longitude>
</desert>
<desert id="desert-H" country="H">
<name>Sabi Desert</name>
<area>812912.8</area>
<latitude>-5.36</latitude>
<longitude>-103.12</longitude>
</desert>
<desert id="desert-I" country="I H">
<name>Dule Desert</name>
<located country="I" province="prov-64 prov-65 prov-66 prov-67 prov-68"/>
<area>156456.9</area>
<latitude>8.24</latitude>
<longitude>56.21</longitude>
</desert>
<desert id="desert-J" country="J">
<name>Beka Desert</name>
<located country="J" province="prov-72"/>
<area>92891.0</area>
<latitude>-5.50</latitude>
<longitude>-158.41</longitude>
</desert>
<airport iatacode="AAA" country="A">
<name>Kalo Intl</name>
<latitude>-41.27</latitude>
<longitude>-83.09</longitude>
<elevation>1502.4</elevation>
<gmtOffset>-10</gmtOffset>
</airport>
<airport iatacode="AAB" country="B" city="cty-64">
<name>Lodu Intl</name>
<latitude>37.09</latitude>
<longitude>-125.12</longitude>
<elevation>526.5</elevation>
<gmtOffset>-3</gmtOffset>
</airport>
<airport iatacode="AAC" country="C" city="cty-128">
<name>Mita Intl</name>
<latitude>-50.24</latitude>
<longitude>91.64</longitude>
<elevation>585.1</elevation>
<gmtOffset>-1</gmtOffset>
<located_on island="island-C"/>
</airport>
<airport iatacode="AAD" country="D">
<name>Rapa Intl</name>
<latitude>-4.62</latitude>
<longitude>44.92</longitude>
<gmtOffset>-6</gmtOffset>
</airport>
<airport iatacode="AAE" country="E" city="cty-256">
<name>Nega Intl</name>
<latitude>40.20</latitude>
<longitude>80.69</longitude>
<elevation>129.1</elevation>
<gmtOffset>-1</gmtOffset>
</airport>
<airport iatacode="AAF" country="F" city="cty-320">
<name>Toha Intl</name>
<latitude>61.39</latitude>
<longitude>-171.71</longitude>
<elevation>2350.9</elevation>
<gmtOffset>1</gmtOffset>
</airport>
<airport iatacode="AAG" country="G">
<name>Viru Intl</name>
<latitude>-6.60</latitude>
<longitude>-176.26</longitude>
<gmtOffset>2</gmtOffset>
</airport>
<airport iatacode="AAH" country="H" city="cty-448">
<name>Sabi Intl</name>
<latitude>-3.17</latitude>
<longitude>-172.05</longitude>
<elevation>2345.8</elevation>
<gmtOffset>-1</gmtOffset>
<located_on island="island-H"/>
</airport>
<airport iatacode="AAI" country="I" city="cty-512">
<name>Dule Intl</name>
<latitude>-49.51</latitude>
<longitude>2.19</longitude>
<elevation>748.6</elevation>
<gmtOffset>-3</gmtOffset>
</airport>
<airport iatacode="AAJ" country="J" city="cty-576">
<name>Beka Intl</name>
<latitude>27.86</latitude>
<longitude>123.76</longitude>
<elevation>777.3</elevation>
<gmtOffset>-2</gmtOffset>
</airport>
</mondial>
