<r>
  <cart a='[{"n":1},{"n":2},{"n":3}]' b='[{"n":4},{"n":5}]'><id>0</id><items>[{"n":1.50,"t":["a",null,"b"],"o":{"k":[],"k":{"z":1E5}},"n":123456789012345678901234567890},{"n":null,"t":"q\"/\\\n\u00e9"},[1,[2]],null]</items></cart>
  <cart><id>1</id><items> {"n":-0,"t":[[1],[]],"s":"[1, 2]"} </items></cart>
  <cart><id>2</id><items>[]</items></cart>
  <cart><id>3</id><items></items></cart>
</r>
