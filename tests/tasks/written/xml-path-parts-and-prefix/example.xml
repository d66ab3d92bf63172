<bucket>
  <object><key>fjord/birch.csv</key><size>71</size><urn>urn:blob:a134</urn></object>
  <object><key>drift/nettle/dune/iris.png</key><size>803</size><urn>urn:blob:k895</urn></object>
  <object><key>tundra/olive/raven.txt</key><size>664</size><urn>urn:blob:z787</urn></object>
  <object><key>russet/opal.csv</key><size>189</size><urn>urn:blob:a257</urn></object>
</bucket>
