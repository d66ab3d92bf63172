<holdings>
  <book id="h710"><title>Cedar fern</title><year>1961</year><shelf>ginger</shelf></book>
  <map id="h166"><title>Alder delta</title><year>1988</year><shelf>juniper</shelf></map>
  <book id="h576"><title>Tundra fennel</title><year>1918</year><shelf>dahlia</shelf></book>
  <score id="h439"><title>Sorrel bramble</title><year>2002</year><shelf>quartz</shelf></score>
  <film id="h824"><title>Nettle maple</title><year>1948</year><shelf>acorn</shelf></film>
</holdings>
