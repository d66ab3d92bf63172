<book>
  <dl id="g370"><dt>jade</dt><dd>Pine plover</dd><dt>umber</dt><dd>Jade olive</dd><dd>Rowan walnut</dd></dl>
  <dl id="g636"><dt>lichen</dt><dd>Lichen reed</dd><dt>rowan</dt><dd>Lark plover</dd><dt>mango</dt><dd>Indigo nutmeg</dd></dl>
</book>
