<products>
  <product sku="P1131"><name>Delta, ivory</name></product>
  <product sku="P4673">
    <extension><care><item>zinc</item></care><finish>fjord</finish><fit unit="cm">sedge</fit></extension>
    <name>Fern, fennel</name>
  </product>
  <product sku="P9699">
    <extension><grade><item>sorrel</item></grade><origin>birch</origin></extension>
    <name>Iris saffron</name>
  </product>
  <product sku="P8326"><name>Reed, aspen</name><extension><finish unit="cm">aspen</finish></extension></product>
  <product sku="P4786">
    <name>Aspen fennel</name>
    <extension><care>lotus</care><fit><item>grove</item></fit><grade unit="cm">tansy</grade></extension>
  </product>
  <product sku="P4911"><name>Acorn onyx</name><extension><origin>opal</origin><finish>fern</finish></extension></product>
  <product sku="P7706"><extension><grade>drift</grade><care unit="cm">cedar</care></extension><name>Quill jasper</name></product>
  <product sku="P8047"><name>Walnut &amp; tansy</name></product>
  <product sku="P9871">
    <name>Sedge opal</name>
    <extension><origin>reed</origin><care><item>lark</item></care><fit>clover</fit></extension>
  </product>
  <product sku="P9734"><name>Tansy &amp; dune</name></product>
  <product sku="P6403"><name>Vetch acorn</name><extension><origin>ember</origin><finish>heron</finish></extension></product>
  <product sku="P4950">
    <name>Heron clover</name>
    <extension><grade><item>olive</item></grade><finish unit="cm">iris</finish><origin>larch</origin></extension>
  </product>
  <product sku="P2546"><name>Indigo umber</name></product>
  <product sku="P2732"><extension><origin unit="cm">jasper</origin></extension><name>Quartz jasper</name></product>
  <product sku="P4221">
    <extension><origin>thistle</origin><grade><item>brook</item></grade></extension>
    <name>Nettle sedge</name>
  </product>
  <product sku="P9706">
    <name>Hazel opal</name>
    <extension><grade>saffron</grade><origin unit="cm">walnut</origin></extension>
  </product>
  <product sku="P1765">
    <extension><finish>kelp</finish><grade>raven</grade><care unit="cm">lichen</care></extension>
    <name>Olive &amp; hemp</name>
  </product>
  <product sku="P278"><name>Thistle sorrel</name></product>
  <product sku="P8434"><extension><grade>bramble</grade></extension><name>Cobalt, tundra</name></product>
  <product sku="P1779">
    <extension><care unit="cm">plover</care><origin>nickel</origin><fit><item>mango</item></fit></extension>
    <name>Mango violet</name>
  </product>
  <product sku="P9770"><name>Jade flint</name></product>
</products>
