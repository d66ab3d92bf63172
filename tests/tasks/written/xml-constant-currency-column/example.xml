<pricelist>
  <entry><sku>A734</sku><price>199.99</price><label>Fennel moth</label></entry>
  <entry><sku>A662</sku><price>303.00</price><label>Olive violet</label></entry>
  <entry><sku>A873</sku><price>235.50</price><label>Kestrel egret</label></entry>
</pricelist>
