<parties>
  <party id="p251"><name>Ines Voss</name><email>jade22@flint.example</email><phone>555-3372</phone></party>
  <party id="p871"><name>Ada Birch</name><contact><email>russet23@larch.example</email></contact><phone>555-9837</phone></party>
  <party id="p400">
    <name>Bram Birch</name>
    <office><contact><email>nettle98@sedge.example</email></contact></office>
    <phone>555-8245</phone>
  </party>
  <party id="p875"><name>Ines Corvin</name><agent><email>basalt53@saffron.example</email></agent><phone>555-9831</phone></party>
</parties>
