<pricelist>
  <entry><price>116.50</price><label>Ivory ivory</label><sku>A6021</sku></entry>
  <entry><price>212.25</price><label>Nickel ginger</label><sku>A3552</sku></entry>
  <entry><price>357.90</price><label>Fjord plover</label><sku>A6451</sku></entry>
  <entry><sku>A6016</sku><price>419.10</price><label>Pine mango</label></entry>
  <entry><label>Otter marsh</label><price>232.25</price><sku>A8454</sku></entry>
  <entry><price>476.50</price><label>Larch fjord</label><sku>A8707</sku></entry>
  <entry><sku>A9323</sku><label>Nettle jade</label></entry>
  <entry><label>Nutmeg, teal</label><price>51.00</price><sku>A1784</sku></entry>
  <entry><label>Sorrel clover</label><sku>A4882</sku><price>33.00</price></entry>
  <entry><price>318.25</price><sku>A2924</sku><label>Acorn elm</label></entry>
  <entry><price>251.25</price><sku>A4824</sku><label>Vetch russet</label></entry>
  <entry><label>Raven reed</label><sku>A1985</sku><price>392.10</price></entry>
  <entry><sku>A6834</sku><price>309.10</price><label>Iris &amp; basalt</label></entry>
  <entry><price>434.10</price><label>Zinc drift</label><sku>A7479</sku></entry>
  <entry><price>225.00</price><sku>A5692</sku><label>Pine ivory</label></entry>
  <entry><label>Kestrel sedge</label><price>382.25</price><sku>A9157</sku></entry>
  <entry><sku>A5939</sku><price>424.10</price><label>Jasper larch</label></entry>
  <entry><label>Thistle nickel</label><sku>A4144</sku><price>75.99</price></entry>
  <entry><price>326.50</price><label>Umber saffron</label><sku>A4356</sku></entry>
</pricelist>
