<supply>
  <supplier id="s965"><name>Aspen olive</name><country>NO</country></supplier>
  <supplier id="s558"><name>Clover reed</name><country>DE</country></supplier>
  <supplier id="s173"><name>Sorrel iris</name><country>NO</country></supplier>
  <supplier id="s809"><name>Slate reed</name><country>FR</country></supplier>
  <supplier id="s278"><name>Birch basalt</name><country>DE</country></supplier>
  <part supplier="s965"><label>iris</label><cost>150.50</cost></part>
  <part supplier="s558"><label>nettle</label><cost>97.10</cost></part>
  <part supplier="s173"><label>pebble</label><cost>121.00</cost></part>
  <part supplier="s809"><label>heron</label><cost>280.90</cost></part>
  <part supplier="s965"><label>ginger</label><cost>273.99</cost></part>
  <part supplier="s278"><label>birch</label><cost>240.99</cost></part>
  <part supplier="s173"><label>kestrel</label><cost>45.00</cost></part>
  <part supplier="s558"><label>holly</label><cost>22.10</cost></part>
</supply>
