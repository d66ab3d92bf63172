<carts>
  <cart id="c192" owner="Pia Lund" items="[{&quot;sku&quot;:&quot;K307&quot;,&quot;qty&quot;:16},{&quot;sku&quot;:&quot;K869&quot;,&quot;qty&quot;:4}]"/>
  <cart id="c984" owner="Vik Sato" items="[{&quot;sku&quot;:&quot;K769&quot;,&quot;qty&quot;:57}]"/>
  <cart id="c354" owner="Edda Corvin" items="[{&quot;sku&quot;:&quot;K866&quot;,&quot;qty&quot;:50},{&quot;sku&quot;:&quot;K437&quot;,&quot;qty&quot;:39},{&quot;sku&quot;:&quot;K225&quot;,&quot;qty&quot;:54}]"/>
</carts>
