<?xml version="1.0" encoding="UTF-8"?>
<mondial>
  <country car_code="KV" area="184300" capital="cty-17" memberships="org-2 org-7">
    <name>Korvania</name>
    <name>Corvany</name>
    <localname>Корванија</localname>
    <population year="1981" measured="census">7120455</population>
    <population year="1996" measured="est.">8340912</population>
    <population year="2012" measured="census">8015377</population>
    <population_growth>-0.21</population_growth>
    <infant_mortality>6.43</infant_mortality>
    <gdp_total>212700</gdp_total>
    <gdp_agri>4.6</gdp_agri>
    <gdp_ind>31.7</gdp_ind>
    <gdp_serv>63.7</gdp_serv>
    <inflation>2.9</inflation>
    <unemployment>11.3</unemployment>
    <indep_date from="Old Empire">1908-04-17</indep_date>
    <government>federal republic</government>
    <encompassed continent="north" percentage="72"/>
    <encompassed continent="south" percentage="28"/>
    <ethnicgroup percentage="81.5">Korvan</ethnicgroup>
    <ethnicgroup percentage="9.2">Fenfolk</ethnicgroup>
    <religion percentage="14.8">Lantern Rite</religion>
    <religion percentage="66.1">Old Rite</religion>
    <language percentage="88.4">Korvanian</language>
    <language percentage="7.7">Low Tessic</language>
    <border country="TS" length="412"/>
    <border country="BM" length="96.5"/>
    <province id="prov-5" country="KV" capital="cty-31">
      <name>Highmark</name>
      <name>Upper March</name>
      <name>Hochmark</name>
      <localname>Горња Марка</localname>
      <area>97410</area>
      <population year="1982" measured="census">3011240</population>
      <population year="1997">3502118</population>
      <population year="2013">3270964</population>
      <city id="cty-12" country="KV" province="prov-5">
        <name>Newport</name>
        <latitude>51.82</latitude>
        <longitude>23.07</longitude>
        <population year="2005">61230</population>
        <located_at watertype="river" river="river-4"/>
        <located_at watertype="river" river="river-9"/>
        <located_at watertype="sea" sea="sea-6"/>
      </city>
      <city id="cty-31" country="KV" province="prov-5">
        <name>Stonegate</name>
        <name>Steintor</name>
        <name>Portapetra</name>
        <localname>Каменград</localname>
        <latitude>52.64</latitude>
        <longitude>21.39</longitude>
        <elevation>845</elevation>
        <population year="1983" measured="census">402771</population>
        <population year="1998">455106</population>
        <population year="2014">431590</population>
        <located_at watertype="lake" lake="lake-8 lake-2"/>
      </city>
    </province>
    <!-- This province is governed from a city in the next one. -->
    <province id="prov-2" country="KV" capital="cty-17">
      <name>Lowfen</name>
      <name>Lowfen</name>
      <area>85920</area>
      <population year="2010">2904336</population>
      <city id="cty-8" country="KV" province="prov-2">
        <name>Reedham</name>
        <latitude>49.15</latitude>
        <longitude>24.76</longitude>
        <elevation>-3</elevation>
        <!-- An id in the attribute of another kind of water names nothing. -->
        <located_at watertype="river" lake="river-4"/>
      </city>
    </province>
    <province id="prov-9" country="KV" capital="cty-17">
      <name>Crown District</name>
      <name>Royal Ward</name>
      <area>970</area>
      <population year="1999">1790211</population>
      <population year="2015">1840077</population>
      <!-- A city belongs to the province that holds it, whatever its attribute says. -->
      <city id="cty-17" is_country_cap="yes" country="KV" province="prov-2">
        <name>Korvas</name>
        <name>Corvas</name>
        <localname>Корвас</localname>
        <latitude>50.33</latitude>
        <longitude>22.58</longitude>
        <elevation>162</elevation>
        <population year="2000">1512908</population>
        <population year="2016">1603442</population>
        <located_at watertype="river" river="river-1 river-9"/>
        <located_on island="island-7"/>
      </city>
    </province>
  </country>
  <country car_code="TS" area="40650.5" capital="cty-3" memberships="org-7 org-4">
    <name>Tessary</name>
    <name>Tessland</name>
    <population year="1990">2210674</population>
    <population year="2009">2688031</population>
    <population_growth>1.14</population_growth>
    <gdp_total>38900</gdp_total>
    <gdp_agri>12.8</gdp_agri>
    <gdp_serv>57.2</gdp_serv>
    <unemployment>5.8</unemployment>
    <indep_date from="KV">1961-10-02</indep_date>
    <government>constitutional monarchy</government>
    <encompassed continent="north" percentage="100"/>
    <ethnicgroup percentage="2.4">Korvan</ethnicgroup>
    <ethnicgroup percentage="90.6">Tess</ethnicgroup>
    <ethnicgroup percentage="5.1">Islander</ethnicgroup>
    <language percentage="97.3">High Tessic</language>
    <border country="DR" length="57"/>
    <border country="KV" length="412"/>
    <city id="cty-26" country="TS">
      <name>Newport</name>
      <name>Nyhavn</name>
      <latitude>46.91</latitude>
      <longitude>27.44</longitude>
      <elevation>18</elevation>
      <population year="2007">88415</population>
      <located_at watertype="sea" sea="sea-6"/>
      <located_at watertype="sea" sea="sea-3 sea-1"/>
      <located_on island="island-2"/>
      <located_on island="island-5"/>
    </city>
    <city id="cty-3" country="TS">
      <name>Marlow Cross</name>
      <localname>Μάρλοου</localname>
      <latitude>47.26</latitude>
      <longitude>26.12</longitude>
      <elevation>274</elevation>
      <population year="1991" measured="est.">540382</population>
      <population year="2008">517649</population>
      <located_at watertype="lake" lake="lake-5"/>
      <located_at watertype="river" river="river-6"/>
      <located_at watertype="sea" sea="sea-3"/>
    </city>
  </country>
  <country car_code="BM" area="631200" capital="cty-40" memberships="org-2 org-7 org-4">
    <name>Belmora</name>
    <localname>República de Belmora</localname>
    <population year="2018">15730268</population>
    <infant_mortality>24.75</infant_mortality>
    <gdp_agri>22.3</gdp_agri>
    <gdp_ind>19.9</gdp_ind>
    <inflation>8.6</inflation>
    <indep_date>1844-07-29</indep_date>
    <encompassed continent="south" percentage="100"/>
    <religion percentage="43.9">Old Rite</religion>
    <religion percentage="12.6">Sun Creed</religion>
    <religion percentage="35.4">Quietist</religion>
    <language percentage="3.3">Korvanian</language>
    <language percentage="79.8">Belmoran</language>
    <language percentage="15.2">Vellish</language>
    <border country="KV" length="96.5"/>
    <border country="DR" length="733"/>
    <province id="prov-7" country="BM" capital="cty-22">
      <name>Vell</name>
      <localname>Província do Vell</localname>
      <area>210880</area>
      <population year="2017">4406125</population>
      <city id="cty-22" country="BM" province="prov-7">
        <name>São Telmo</name>
        <latitude>-8.47</latitude>
        <longitude>-33.61</longitude>
        <elevation>1207</elevation>
        <population year="2019">730554</population>
      </city>
    </province>
    <province id="prov-1" country="BM">
      <name>Outer Reach</name>
    </province>
    <province id="prov-4" country="BM" capital="cty-40">
      <name>Sundara</name>
      <name>Sunward</name>
      <area>388140</area>
      <population year="2003">11982046</population>
      <population year="2020">11290713</population>
      <city id="cty-14" country="BM" province="prov-4">
        <name>Dry Wells</name>
        <located_at watertype="lake" river="lake-2"/>
        <located_at watertype="river" sea="river-6"/>
        <located_at watertype="lake" lake="lake-8"/>
      </city>
      <city id="cty-40" country="BM" province="prov-4">
        <name>Porto Claro</name>
        <latitude>-12.09</latitude>
        <longitude>-36.85</longitude>
        <elevation>39</elevation>
        <population year="2021">2950187</population>
        <located_at watertype="sea" sea="sea-1"/>
        <located_on island="island-5"/>
      </city>
    </province>
  </country>
  <country car_code="PIX" area="312">
    <name>Pell Islands</name>
    <name>The Pells</name>
    <population year="2002">5104</population>
    <population year="2011">4377</population>
    <dependent country="TS"/>
    <government>overseas territory</government>
    <encompassed continent="isles" percentage="100"/>
    <city id="cty-35" country="PIX">
      <name>Gull Harbour</name>
      <latitude>38.72</latitude>
      <longitude>-5.94</longitude>
      <located_on island="island-9"/>
    </city>
  </country>
  <country car_code="DR" area="7745" capital="cty-6" memberships="org-2">
    <name>Drumlin</name>
    <name>Drumland</name>
    <localname>An Droimnín</localname>
    <population year="1975">301862</population>
    <population year="1994">356710</population>
    <population year="2006">349028</population>
    <population_growth>0.37</population_growth>
    <infant_mortality>9.08</infant_mortality>
    <gdp_total>6150</gdp_total>
    <gdp_ind>44.5</gdp_ind>
    <inflation>-0.7</inflation>
    <dependent country="BM"/>
    <encompassed continent="south" percentage="39.5"/>
    <encompassed continent="north" percentage="60.5"/>
    <religion percentage="93.2">Quietist</religion>
    <border country="BM" length="733"/>
    <border country="TS" length="57"/>
    <city id="cty-6" country="DR">
      <name>Esker</name>
      <name>Eiscir</name>
      <latitude>44.03</latitude>
      <longitude>18.66</longitude>
      <elevation>596</elevation>
      <population year="2004">120943</population>
    </city>
  </country>
  <!-- It has no province and no city, and only one side names its border. -->
  <country car_code="AU" area="58">
    <name>Auk Rocks</name>
    <name>Alkeskjær</name>
    <encompassed continent="ice" percentage="100"/>
    <border country="PIX" length="0.4"/>
  </country>

  <continent id="south"><name>Meridia</name><area>21480000</area></continent>
  <continent id="north"><name>Borealia</name><area>13270000</area></continent>
  <continent id="isles"><name>Pelagia</name><area>905000</area></continent>
  <continent id="ice"><name>Glacia</name><area>6630000</area></continent>

  <organization id="org-7" headq="cty-17">
    <name>League of River States</name>
    <abbrev>LRS</abbrev>
    <established>1952-03-11</established>
    <members type="member" country="TS KV"/>
    <members type="observer" country="BM"/>
  </organization>
  <organization id="org-2" headq="cty-26">
    <name>Grain Trade Council</name>
    <abbrev>GTC</abbrev>
    <members type="associate member" country="DR BM KV"/>
  </organization>
  <organization id="org-4">
    <name>Group of Two</name>
    <abbrev>G-2</abbrev>
    <established>1987-12-23</established>
    <members type="guest" country="TS"/>
    <members type="member" country="BM"/>
  </organization>
  <organization id="org-5" headq="cty-14">
    <name>Desert Survey Office</name>
    <abbrev>DSO</abbrev>
    <established>2001-06-05</established>
  </organization>

  <sea id="sea-3" country="AU TS PIX" bordering="sea-1">
    <name>Gulf of Mists</name>
    <depth>388</depth>
  </sea>
  <sea id="sea-1" country="BM PIX KV TS" bordering="sea-6 sea-3 sea-8">
    <name>Outer Ocean</name>
    <name>Great Water</name>
    <!-- A province that is listed twice gives one row. -->
    <located country="BM" province="prov-4 prov-1 prov-1"/>
    <located country="KV" province="prov-2"/>
    <area>48200000</area>
    <depth>7731</depth>
  </sea>
  <sea id="sea-6" country="TS KV" bordering="sea-8 sea-1">
    <name>Amber Sea</name>
    <located country="KV" province="prov-5 prov-2"/>
    <area>376000</area>
  </sea>
  <sea id="sea-8" country="BM" bordering="sea-1 sea-6">
    <name>Tin Strait</name>
    <located country="BM" province="prov-7"/>
    <area>19400</area>
    <depth>141</depth>
  </sea>
  <sea id="sea-2" country="DR">
    <name>Landlocked Sea</name>
  </sea>

  <river id="river-4" country="KV TS BM DR">
    <name>Long Arrow</name>
    <name>Strela</name>
    <located country="KV" province="prov-5 prov-2 prov-9"/>
    <located country="BM" province="prov-7"/>
    <through lake="lake-8"/>
    <through lake="lake-5"/>
    <to watertype="sea" water="sea-1"/>
    <area>240600</area>
    <length>1386</length>
    <source country="KV DR BM">
      <mountains>Grey Teeth</mountains>
      <located country="KV" province="prov-5 prov-9"/>
      <located country="BM" province="prov-7"/>
      <latitude>53.18</latitude>
      <longitude>20.42</longitude>
      <elevation>2140</elevation>
    </source>
    <estuary country="TS KV BM">
      <located country="KV" province="prov-2"/>
      <located country="BM" province="prov-4 prov-1"/>
      <latitude>46.55</latitude>
      <longitude>27.93</longitude>
      <elevation>0</elevation>
    </estuary>
  </river>
  <river id="river-9" country="BM KV">
    <name>Withy</name>
    <located country="BM" province="prov-1 prov-4"/>
    <located country="KV" province="prov-9 prov-5"/>
    <to watertype="river" water="river-4"/>
    <length>207</length>
    <!-- A province counts only when its country is in the country attribute. -->
    <source country="KV">
      <located country="KV" province="prov-2"/>
      <located country="BM" province="prov-1"/>
      <from watertype="lake" water="lake-2"/>
      <latitude>48.71</latitude>
      <longitude>25.36</longitude>
    </source>
    <estuary country="KV">
      <located country="KV" province="prov-9"/>
      <latitude>50.29</latitude>
      <longitude>22.61</longitude>
      <elevation>155</elevation>
    </estuary>
  </river>
  <river id="river-6" country="TS DR" island="island-2">
    <name>Little Eel</name>
    <name>Ålen</name>
    <through lake="lake-3"/>
    <to watertype="lake" water="lake-5"/>
    <area>1830</area>
    <source country="DR TS">
      <mountains>Chalk Downs</mountains>
      <latitude>44.87</latitude>
      <longitude>19.24</longitude>
      <elevation>688</elevation>
    </source>
    <estuary country="TS DR">
      <latitude>47.31</latitude>
      <longitude>26.04</longitude>
    </estuary>
  </river>
  <river id="river-1" country="KV" island="island-7">
    <name>Mill Race</name>
    <located country="KV" province="prov-9"/>
    <to watertype="river" water="river-9"/>
    <length>13</length>
  </river>
  <river id="river-3" country="PIX AU" island="island-9">
    <name>Lost Brook</name>
    <source country="PIX AU"/>
    <estuary country="AU PIX"/>
  </river>
  <river id="river-7" country="BM">
    <name>Rio Seco</name>
    <located country="BM" province="prov-4"/>
    <to watertype="lake" water="lake-2"/>
    <source country="BM">
      <located country="KV" province="prov-5"/>
      <located country="BM" province="prov-4"/>
    </source>
  </river>
  <river id="river-5" country="TS">
    <name>Salt Run</name>
    <to watertype="sea" water="sea-6"/>
  </river>

  <river id="river-11" country="KV">
    <name>Weir Beck</name>
    <located country="KV" province="prov-5"/>
    <to watertype="lake" water="lake-8"/>
  </river>
  <river id="river-12" country="TS">
    <name>Otter Rill</name>
    <to watertype="lake" water="lake-3"/>
  </river>
  <lake id="lake-8" country="KV DR BM" type="dam">
    <name>Mirror Reservoir</name>
    <name>Ogledalo</name>
    <located country="KV" province="prov-5 prov-9"/>
    <located country="BM" province="prov-4"/>
    <to watertype="river" water="river-4"/>
    <area>418</area>
    <latitude>52.51</latitude>
    <longitude>21.77</longitude>
    <elevation>811</elevation>
    <depth>104</depth>
    <height>126</height>
  </lake>
  <lake id="lake-5" country="DR TS" island="island-2">
    <name>Eelmere</name>
    <name>Ålsjön</name>
    <to watertype="sea" water="sea-3"/>
    <area>63.4</area>
    <latitude>47.38</latitude>
    <longitude>25.89</longitude>
    <depth>27</depth>
  </lake>
  <lake id="lake-2" country="BM" type="saline" salinity="4.2">
    <name>Lagoa Branca</name>
    <located country="BM" province="prov-1 prov-4"/>
    <to watertype="river" water="river-9"/>
    <area>2290</area>
    <latitude>-10.63</latitude>
    <longitude>-35.02</longitude>
    <elevation>467</elevation>
  </lake>
  <lake id="lake-3" country="DR">
    <name>Kettle Pond</name>
    <to watertype="lake" water="lake-5"/>
  </lake>
  <lake id="lake-7" country="AU PIX" island="island-9" type="crater">
    <name>Smoke Bowl</name>
    <elevation>922</elevation>
  </lake>

  <island id="island-2" country="TS DR" sea="sea-6 sea-3 sea-1" type="lime">
    <name>Great Holm</name>
    <name>Storholm</name>
    <islands>The Holms</islands>
    <area>9120</area>
    <latitude>46.17</latitude>
    <longitude>26.83</longitude>
    <elevation>702</elevation>
  </island>
  <island id="island-5" country="BM TS KV" sea="sea-1" river="river-4">
    <name>Delta Bank</name>
    <located country="BM" province="prov-4 prov-1"/>
    <located country="KV" province="prov-2"/>
    <area>1476</area>
    <latitude>45.98</latitude>
    <longitude>28.35</longitude>
  </island>
  <island id="island-7" country="KV" river="river-1 river-9">
    <name>Palace Eyot</name>
    <name>King's Ait</name>
    <located country="KV" province="prov-9"/>
    <elevation>171</elevation>
  </island>
  <island id="island-9" country="PIX" sea="sea-3" type="volcanic">
    <name>Pell Major</name>
    <islands>Pell Archipelago</islands>
    <area>268</area>
    <latitude>38.66</latitude>
    <longitude>-5.81</longitude>
    <elevation>1049</elevation>
  </island>
  <island id="island-4" country="KV" lake="lake-8">
    <name>Hermit Rock</name>
    <located country="KV" province="prov-5"/>
    <area>0.8</area>
  </island>
  <island id="island-1" country="DR AU" lake="lake-5 lake-3">
    <name>Heron Isle</name>
    <name>Corr Inis</name>
  </island>
  <island id="island-6" country="TS">
    <name>Phantom Shoal</name>
  </island>

  <mountain id="mount-3" country="DR KV BM" type="granite">
    <name>Three Crowns</name>
    <name>Trikruna</name>
    <mountains>Border Range</mountains>
    <located country="KV" province="prov-5 prov-2"/>
    <located country="BM" province="prov-7"/>
    <latitude>43.59</latitude>
    <longitude>17.95</longitude>
    <elevation>3862</elevation>
  </mountain>
  <mountain id="mount-1" country="PIX AU" island="island-9" type="volcano" last_eruption="1933-02-08">
    <name>Old Smoker</name>
    <latitude>38.69</latitude>
    <longitude>-5.77</longitude>
    <elevation>1051</elevation>
  </mountain>
  <mountain id="mount-6" country="TS DR" island="island-2">
    <name>Holm Beacon</name>
    <name>Vårdkasen</name>
    <mountains>White Hills</mountains>
  </mountain>
  <mountain id="mount-4" country="BM">
    <name>Pico Só</name>
    <located country="BM" province="prov-1"/>
    <elevation>2518</elevation>
  </mountain>

  <desert id="desert-2" country="BM DR KV" type="sand">
    <name>Red Waste</name>
    <name>Ermo Vermelho</name>
    <located country="BM" province="prov-1 prov-7"/>
    <located country="KV" province="prov-2"/>
    <area>156000</area>
    <latitude>-6.25</latitude>
    <longitude>-31.48</longitude>
  </desert>
  <desert id="desert-5" country="PIX AU TS">
    <name>Ash Flats</name>
    <area>74</area>
  </desert>
  <desert id="desert-1" country="KV" type="ice">
    <name>White Barrens</name>
    <located country="KV" province="prov-5"/>
    <latitude>54.06</latitude>
    <longitude>19.73</longitude>
  </desert>

  <airport iatacode="QKV" city="cty-17" country="KV">
    <name>Korvas Royal</name>
    <latitude>50.4127</latitude>
    <longitude>22.6903</longitude>
    <elevation>183</elevation>
    <gmtOffset>2</gmtOffset>
  </airport>
  <airport iatacode="QNP" city="cty-26" country="TS">
    <name>Holm Field</name>
    <latitude>46.8852</latitude>
    <longitude>27.3019</longitude>
    <gmtOffset>3.5</gmtOffset>
    <located_on island="island-2"/>
  </airport>
  <airport iatacode="QPL" country="PIX">
    <name>Pell Airstrip</name>
    <latitude>38.7448</latitude>
    <longitude>-5.9066</longitude>
    <elevation>46</elevation>
    <gmtOffset>-1</gmtOffset>
    <located_on island="island-9"/>
  </airport>
  <airport iatacode="QDW" city="cty-14" country="BM">
    <name>Sundara Inland</name>
    <latitude>-11.2074</latitude>
    <longitude>-34.5531</longitude>
    <elevation>509</elevation>
    <gmtOffset>-4</gmtOffset>
  </airport>
  <airport iatacode="QOR" country="BM">
    <name>Reach Station</name>
    <latitude>-5.3316</latitude>
    <longitude>-30.8742</longitude>
    <elevation>1333</elevation>
    <gmtOffset>-5</gmtOffset>
  </airport>
</mondial>
