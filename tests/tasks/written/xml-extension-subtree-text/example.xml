<products>
  <product sku="P591">
    <name>Dune lotus</name>
    <extension><finish>kestrel</finish><origin unit="cm">cobalt</origin></extension>
  </product>
  <product sku="P992"><name>Poppy clover</name><extension><finish><item>delta</item></finish></extension></product>
  <product sku="P682"><name>Marsh pine</name></product>
  <product sku="P396">
    <name>Tundra iris</name>
    <extension><origin><item>basalt</item></origin><finish>saffron</finish></extension>
  </product>
</products>
