<parties>
  <party id="p9710">
    <office><contact><email>ember72@raven.example</email></contact></office>
    <phone>555-9463</phone>
    <name>Oona Farrow</name>
  </party>
  <party id="p3580"><phone>555-7046</phone><name>Bodhi Yates</name><email>poppy81@delta.example</email></party>
  <party id="p8918"><home><email>fern9@russet.example</email></home><name>Mona Yates</name><phone>555-0833</phone></party>
  <party id="p9229"><agent><email>clover30@walnut.example</email></agent><name>Ulla Jansky</name><phone>555-1672</phone></party>
  <party id="p3610"><phone>555-6673</phone><contact><email>dune65@saffron.example</email></contact><name>Hugo Voss</name></party>
  <party id="p2155">
    <branch><desk><contact><email>nutmeg79@reed.example</email></contact></desk></branch>
    <phone>555-5495</phone>
    <name>Ulla Voss</name>
  </party>
  <party id="p6664">
    <phone>555-1309</phone>
    <name>Anouk Abbot</name>
    <branch><desk><contact><email>delta55@pebble.example</email></contact></desk></branch>
  </party>
  <party id="p3008">
    <contact><email>violet30@saffron.example</email></contact>
    <phone>555-7585</phone>
    <name>Cleo Farrow</name>
  </party>
  <party id="p6384">
    <name>Finn Eklund</name>
    <office><contact><email>otter39@grove.example</email></contact></office>
    <phone>555-4300</phone>
  </party>
  <party id="p5694"><phone>555-7071</phone><name>Cleo Pell</name></party>
  <party id="p8632"><email>poppy2@larch.example</email><name>Dov Moss</name><phone>555-4753</phone></party>
  <party id="p8006"><phone>555-4390</phone><agent><email>slate34@lichen.example</email></agent><name>Bram Quist</name></party>
  <party id="p6041"><home><email>olive84@raven.example</email></home><name>Zora Galvez</name><phone>555-8010</phone></party>
  <party id="p6854"><name>Yuri Thorne</name><phone>555-9056</phone><email>brook52@moth.example</email></party>
  <party id="p1362">
    <phone>555-5160</phone>
    <name>Yuri Zeller</name>
    <branch><desk><contact><email>grove86@slate.example</email></contact></desk></branch>
  </party>
  <party id="p1913"><name>Gita Müller</name><phone>555-5900</phone><contact><email>indigo90@opal.example</email></contact></party>
  <party id="p3288"><name>Vik Moss</name><agent><email>onyx11@jasper.example</email></agent><phone>555-2099</phone></party>
  <party id="p2498">
    <office><contact><email>juniper43@marsh.example</email></contact></office>
    <phone>555-3343</phone>
    <name>Edda Pell</name>
  </party>
  <party id="p6129">
    <name>Gita Orr</name>
    <branch><desk><contact><email>opal41@vetch.example</email></contact></desk></branch>
    <phone>555-4330</phone>
  </party>
  <party id="p1573"><name>Gita Pell</name><email>pebble2@hazel.example</email><phone>555-7443</phone></party>
  <party id="p6302"><home><email>bramble13@iris.example</email></home><phone>555-9047</phone><name>Quin Birch</name></party>
</parties>
