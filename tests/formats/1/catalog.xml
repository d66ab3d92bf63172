<catalog xmlns:m="urn:example:money">
  <shelf name="dry">
    <product sku="tea" m:price="3,50"><name>&shop; <b>green</b> tea</name></product>
    <product sku="rye" m:price="1,20"><name>Rye</name></product>
    <gift sku="box"><name>Box</name></gift>
  </shelf>
</catalog>
