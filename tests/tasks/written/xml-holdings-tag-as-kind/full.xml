<holdings>
  <book id="h9372"><year>1906</year><title>Cedar gorse</title><shelf>kestrel</shelf></book>
  <book id="h8285"><title>Dahlia grove</title><year>1990</year><shelf>birch</shelf></book>
  <map id="h2353"><year>1959</year><title>Bramble acorn</title><shelf>drift</shelf></map>
  <score id="h2943"><title>Heron juniper</title><shelf>umber</shelf><year>1961</year></score>
  <globe id="h7061"><shelf>maple</shelf><title>Cobalt jasper</title></globe>
  <film id="h2610"><year>1915</year><title>Fern coral</title><shelf>quill</shelf></film>
  <thesis id="h4801"><shelf>amber</shelf><year>1916</year><title>Poppy cobalt</title></thesis>
  <map id="h713"><title>Quartz lotus</title><shelf>moth</shelf><year>1922</year></map>
  <thesis id="h1459"><title>Otter marsh</title><shelf>dune</shelf><year>1952</year></thesis>
  <score id="h889"><year>1935</year><title>Teal plover</title><shelf>plover</shelf></score>
  <film id="h9925"><shelf>garnet</shelf><title>Wren nutmeg</title><year>1921</year></film>
  <book id="h2591"><year>1905</year><shelf>bramble</shelf><title>Ivory nickel</title></book>
  <book id="h4830"><title>Holly lark</title><year>1907</year><shelf>kelp</shelf></book>
  <globe id="h853"><shelf>pebble</shelf><year>1948</year><title>Dahlia pebble</title></globe>
  <book id="h4365"><year>1956</year><shelf>willow</shelf><title>Onyx lark</title></book>
  <thesis id="h5363"><title>Jade indigo</title><shelf>onyx</shelf><year>1968</year></thesis>
  <film id="h4233"><shelf>alder</shelf><year>1997</year><title>Juniper yarrow</title></film>
  <map id="h3030"><shelf>flint</shelf><year>2013</year><title>Tundra pine</title></map>
  <score id="h2911"><title>Walnut flint</title><year>1930</year><shelf>jade</shelf></score>
  <globe id="h3618"><year>1931</year><shelf>olive</shelf><title>Poppy wren</title></globe>
  <book id="h6586"><title>Umber heron</title><shelf>walnut</shelf><year>1960</year></book>
  <film id="h4249"><year>1980</year><shelf>hazel</shelf><title>Hazel elm</title></film>
  <book id="h6818"><title>Pebble onyx</title><year>1924</year><shelf>larch</shelf></book>
  <globe id="h7082"><title>Acorn &amp; indigo</title><year>1926</year><shelf>cedar</shelf></globe>
</holdings>
