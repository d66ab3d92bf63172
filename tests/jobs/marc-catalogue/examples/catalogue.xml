<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
 <record>
  <leader>01377nam a2200289 c 4500</leader>
  <controlfield tag="001">000007300</controlfield>
  <controlfield tag="003">XX-Lib</controlfield>
  <controlfield tag="008">190412s1966    xx            000 0 eng d</controlfield>
  <datafield tag="020" ind1=" " ind2=" ">
   <subfield code="a">9781936156504</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
   <subfield code="a">XX-Lib</subfield>
   <subfield code="b">eng</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
   <subfield code="a">Grünwald, Hana</subfield>
   <subfield code="d">1916-</subfield>
   <subfield code="e">author</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
   <subfield code="a">Rapid rivers of the ember</subfield>
   <subfield code="b">essays</subfield>
   <subfield code="c">Hana Grünwald</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
   <subfield code="a">Graz</subfield>
   <subfield code="b">Achterberg Press</subfield>
   <subfield code="c">1966</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
   <subfield code="a">230 pages</subfield>
   <subfield code="c">19 cm</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
   <subfield code="a">Rivers</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
   <subfield code="a">Harbors</subfield>
  </datafield>
  <datafield tag="952" ind1=" " ind2=" ">
   <subfield code="a">MAIN</subfield>
   <subfield code="g">36.00</subfield>
   <subfield code="o">250.16 GRÜ</subfield>
   <subfield code="p">03190001201</subfield>
   <subfield code="y">BK</subfield>
  </datafield>
 </record>
 <record>
  <leader>01039nam a2200289 c 4500</leader>
  <controlfield tag="001">000007311</controlfield>
  <controlfield tag="003">XX-Lib</controlfield>
  <controlfield tag="008">190412s2006    xx            000 0 eng d</controlfield>
  <datafield tag="020" ind1=" " ind2=" ">
   <subfield code="a">9781065348217</subfield>
   <subfield code="q">paperback</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
   <subfield code="a">XX-Lib</subfield>
   <subfield code="b">eng</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
   <subfield code="a">Grünwald, Tova</subfield>
   <subfield code="e">author</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
   <subfield code="a">Hollow lattices of the garden</subfield>
   <subfield code="c">Tova Grünwald</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
   <subfield code="a">Leeds</subfield>
   <subfield code="b">Achterberg &amp; Sons</subfield>
   <subfield code="c">2006</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="4">
   <subfield code="c">©2006</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
   <subfield code="a">366 pages</subfield>
   <subfield code="c">24 cm</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
   <subfield code="a">Botany</subfield>
   <subfield code="x">History</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
   <subfield code="a">Bellweather, Oskar</subfield>
   <subfield code="e">translator</subfield>
  </datafield>
  <datafield tag="952" ind1=" " ind2=" ">
   <subfield code="a">HARBOR</subfield>
   <subfield code="g">23.72</subfield>
   <subfield code="o">649.32 GRÜ</subfield>
   <subfield code="p">03190001254</subfield>
   <subfield code="y">BK</subfield>
  </datafield>
  <datafield tag="952" ind1=" " ind2=" ">
   <subfield code="a">MAIN</subfield>
   <subfield code="g">17.21</subfield>
   <subfield code="o">649.32 GRÜ</subfield>
   <subfield code="p">03190001261</subfield>
   <subfield code="y">BK</subfield>
  </datafield>
 </record>
 <record>
  <leader>01739nam a2200289 c 4500</leader>
  <controlfield tag="001">000007322</controlfield>
  <controlfield tag="003">XX-Lib</controlfield>
  <controlfield tag="008">190412s2003    xx            000 0 eng d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
   <subfield code="a">XX-Lib</subfield>
   <subfield code="b">eng</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
   <subfield code="a">Drăgan, Farah</subfield>
   <subfield code="e">author</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
   <subfield code="a">Hollow currents of the lattice</subfield>
   <subfield code="b">a field guide</subfield>
   <subfield code="c">Farah Drăgan</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
   <subfield code="a">Graz</subfield>
   <subfield code="b">Bellweather Press</subfield>
   <subfield code="c">2003</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
   <subfield code="a">418 pages</subfield>
   <subfield code="c">27 cm</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="0">
   <subfield code="a">Towers</subfield>
  </datafield>
  <datafield tag="655" ind1=" " ind2="7">
   <subfield code="a">Essays</subfield>
   <subfield code="2">lcgft</subfield>
  </datafield>
  <datafield tag="952" ind1=" " ind2=" ">
   <subfield code="a">MAIN</subfield>
   <subfield code="o">932.13 DRĂ</subfield>
   <subfield code="p">03190001307</subfield>
   <subfield code="y">BK</subfield>
  </datafield>
 </record>
</collection>
