<каталог>
  <товар код="Ж9081"><unit.price>467.00</unit.price><unit><price>426.90</price></unit><προέλευση/><名前>Garnet flint</名前></товар>
  <товар код="Ж699">
    <名前>Jade pine</名前>
    <unit><price>127.25</price></unit>
    <unit.price>181.25</unit.price>
    <προέλευση><πόλη>Sorrelton</πόλη></προέλευση>
  </товар>
  <товар код="Ж6951"><unit.price>335.99</unit.price><名前>Drift violet</名前><προέλευση/><unit><price>423.50</price></unit></товар>
  <товар код="Ж3832">
    <unit><price>478.99</price></unit>
    <unit.price>336.90</unit.price>
    <προέλευση><πόλη>Reedmouth</πόλη></προέλευση>
    <名前>Clover elm</名前>
  </товар>
  <товар код="Ж9955">
    <unit><price>427.90</price></unit>
    <unit.price>28.99</unit.price>
    <名前>Alder olive</名前>
    <προέλευση><πόλη>Lichenford</πόλη></προέλευση>
  </товар>
  <товар код="Ж981">
    <unit.price>148.25</unit.price>
    <unit><price>264.00</price></unit>
    <名前>Yarrow dune</名前>
    <προέλευση><πόλη>Slateton</πόλη></προέλευση>
  </товар>
  <товар код="Ж4168"><unit><price>373.00</price></unit><名前>Larch zinc</名前><unit.price>132.00</unit.price><προέλευση/></товар>
  <товар код="Ж1382">
    <名前>Quartz larch</名前>
    <unit.price>436.50</unit.price>
    <unit><price>68.90</price></unit>
    <προέλευση><πόλη>Slateford</πόλη></προέλευση>
  </товар>
  <товар код="Ж3879">
    <名前>Ember amber</名前>
    <προέλευση><πόλη>Ivoryby</πόλη></προέλευση>
    <unit.price>459.99</unit.price>
    <unit><price>249.99</price></unit>
  </товар>
  <товар код="Ж2405">
    <unit.price>424.25</unit.price>
    <προέλευση><πόλη>Jasperwick</πόλη></προέλευση>
    <名前>Iris brook</名前>
    <unit><price>73.00</price></unit>
  </товар>
  <товар код="Ж7535">
    <unit><price>210.00</price></unit>
    <unit.price>350.00</unit.price>
    <名前>Lotus &amp; jade</名前>
    <προέλευση><πόλη>Rowanford</πόλη></προέλευση>
  </товар>
  <товар код="Ж1163">
    <unit.price>90.90</unit.price>
    <名前>Nettle basalt</名前>
    <προέλευση><πόλη>Nickelford</πόλη></προέλευση>
    <unit><price>382.25</price></unit>
  </товар>
  <товар код="Ж9629"><προέλευση/><unit><price>464.99</price></unit><unit.price>451.25</unit.price><名前>Cobalt garnet</名前></товар>
  <товар код="Ж1743">
    <προέλευση><πόλη>Willowfield</πόλη></προέλευση>
    <名前>Kelp, walnut</名前>
    <unit.price>162.10</unit.price>
    <unit><price>235.99</price></unit>
  </товар>
  <товар код="Ж6459">
    <unit><price>196.00</price></unit>
    <προέλευση><πόλη>Ravenmouth</πόλη></προέλευση>
    <名前>Dahlia, walnut</名前>
    <unit.price>227.90</unit.price>
  </товар>
  <товар код="Ж2439"><προέλευση/><unit><price>66.25</price></unit><unit.price>376.25</unit.price><名前>Fennel, ivory</名前></товар>
  <товар код="Ж1601">
    <unit><price>65.99</price></unit>
    <名前>Larch, quill</名前>
    <unit.price>166.10</unit.price>
    <προέλευση><πόλη>Mothby</πόλη></προέλευση>
  </товар>
  <товар код="Ж3311"><προέλευση/><unit><price>221.50</price></unit><名前>Fennel raven</名前><unit.price>373.99</unit.price></товар>
  <товар код="Ж649">
    <unit.price>409.99</unit.price>
    <名前>Willow juniper</名前>
    <unit><price>268.25</price></unit>
    <προέλευση><πόλη>Hollywick</πόλη></προέλευση>
  </товар>
  <товар код="Ж3959">
    <προέλευση><πόλη>Heronstead</πόλη></προέλευση>
    <unit.price>331.50</unit.price>
    <unit><price>479.90</price></unit>
    <名前>Thistle dahlia</名前>
  </товар>
  <товар код="Ж7747"><unit.price>270.90</unit.price><unit><price>134.99</price></unit><προέλευση/><名前>Tansy dahlia</名前></товар>
  <товар код="Ж9666">
    <unit.price>360.50</unit.price>
    <名前>Tansy pebble</名前>
    <προέλευση><πόλη>Pebbleford</πόλη></προέλευση>
    <unit><price>73.10</price></unit>
  </товар>
  <товар код="Ж7425"><名前>Indigo dune</名前><unit.price>381.25</unit.price><προέλευση/><unit><price>294.25</price></unit></товар>
  <товар код="Ж7475"><unit><price>405.10</price></unit><unit.price>272.99</unit.price><名前>Onyx onyx</名前><προέλευση/></товар>
</каталог>
