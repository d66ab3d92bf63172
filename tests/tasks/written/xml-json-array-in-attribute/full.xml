<carts>
  <cart owner="Ulla Wick" items="[]" id="c9488"/>
  <cart id="c8111" items="[{&quot;sku&quot;:&quot;K5511&quot;,&quot;qty&quot;:14},{&quot;sku&quot;:&quot;K2141&quot;,&quot;qty&quot;:7}]" owner="Kira Galvez"/>
  <cart id="c975" owner="Zoë Voss" items="[{&quot;sku&quot;:&quot;K3117&quot;,&quot;qty&quot;:45},{&quot;sku&quot;:&quot;K5423&quot;,&quot;qty&quot;:40},{&quot;sku&quot;:&quot;K7419&quot;,&quot;qty&quot;:42},{&quot;sku&quot;:&quot;K1760&quot;,&quot;qty&quot;:28},{&quot;sku&quot;:&quot;K6573&quot;,&quot;qty&quot;:50}]"/>
  <cart owner="Ulla Lund" items="[{&quot;sku&quot;:&quot;K569&quot;,&quot;qty&quot;:21}]" id="c832"/>
  <cart items="[{&quot;sku&quot;:&quot;K8961&quot;,&quot;qty&quot;:12},{&quot;sku&quot;:&quot;K8492&quot;,&quot;qty&quot;:31},{&quot;sku&quot;:&quot;K961&quot;,&quot;qty&quot;:58}]" owner="Zoë Eklund" id="c6086"/>
  <cart owner="Ulla Müller" items="[{&quot;sku&quot;:&quot;K3303&quot;,&quot;qty&quot;:39},{&quot;sku&quot;:&quot;K1042&quot;,&quot;qty&quot;:51}]" id="c1488"/>
  <cart owner="Bodhi Farrow" id="c6720" items="[{&quot;sku&quot;:&quot;K5733&quot;,&quot;qty&quot;:6},{&quot;sku&quot;:&quot;K8678&quot;,&quot;qty&quot;:25},{&quot;sku&quot;:&quot;K951&quot;,&quot;qty&quot;:43},{&quot;sku&quot;:&quot;K2394&quot;,&quot;qty&quot;:18},{&quot;sku&quot;:&quot;K2233&quot;,&quot;qty&quot;:27}]"/>
  <cart owner="Teo Thorne" id="c1071" items="[]"/>
  <cart id="c5734" owner="Bram Pell" items="[{&quot;sku&quot;:&quot;K4842&quot;,&quot;qty&quot;:8},{&quot;sku&quot;:&quot;K2330&quot;,&quot;qty&quot;:10},{&quot;sku&quot;:&quot;K4452&quot;,&quot;qty&quot;:11}]"/>
  <cart items="[{&quot;sku&quot;:&quot;K7559&quot;,&quot;qty&quot;:29}]" owner="Wren Quist" id="c3072"/>
  <cart items="[{&quot;sku&quot;:&quot;K1063&quot;,&quot;qty&quot;:23}]" owner="Dov Farrow" id="c7428"/>
  <cart items="[]" owner="Bram Dunmore" id="c9128"/>
  <cart id="c1839" owner="Xia Sato" items="[{&quot;sku&quot;:&quot;K3554&quot;,&quot;qty&quot;:32},{&quot;sku&quot;:&quot;K9512&quot;,&quot;qty&quot;:55},{&quot;sku&quot;:&quot;K2608&quot;,&quot;qty&quot;:34},{&quot;sku&quot;:&quot;K5949&quot;,&quot;qty&quot;:35},{&quot;sku&quot;:&quot;K705&quot;,&quot;qty&quot;:57}]"/>
  <cart id="c2232" items="[{&quot;sku&quot;:&quot;K5720&quot;,&quot;qty&quot;:48},{&quot;sku&quot;:&quot;K1024&quot;,&quot;qty&quot;:52}]" owner="Bram Abbot"/>
  <cart owner="Lev Kovar" items="[{&quot;sku&quot;:&quot;K9690&quot;,&quot;qty&quot;:24},{&quot;sku&quot;:&quot;K7720&quot;,&quot;qty&quot;:5},{&quot;sku&quot;:&quot;K5123&quot;,&quot;qty&quot;:36}]" id="c8234"/>
</carts>
