<report>
  <table>
    <caption>Bramble olive</caption>
    <tr><th>Name</th><th>Club</th><th>Score</th></tr>
    <tr><td>Ada Nakai</td><td>Mapleby</td><td>580</td></tr>
    <tr><td>Nils Ueda</td><td>Mothton</td><td>704</td></tr>
    <tr><td>Hugo Kovar</td><td>Lichenton</td><td>318</td></tr>
  </table>
  <table>
    <caption>Hemp mango</caption>
    <tr><th>Name</th><th>Club</th><th>Score</th></tr>
    <tr><td>Pia O'Dea</td><td>Brookfield</td><td>236</td></tr>
    <tr><td>Rafa Hale</td><td>Willowmouth</td><td/></tr>
    <tr><td>Gita Wick</td><td>Slatemouth</td><td/></tr>
    <tr><td>Anouk Sato</td><td>Walnutstead</td><td>780</td></tr>
    <tr><td>Zora Birch</td><td>Violetmouth</td><td/></tr>
  </table>
  <table>
    <caption>Iris, aspen</caption>
    <tr><th>Name</th><th>Club</th><th>Score</th></tr>
    <tr><td>Zoë Corvin</td><td>Pebblemouth</td><td>892</td></tr>
  </table>
  <table>
    <caption>Thistle fern</caption>
    <tr><th>Name</th><th>Club</th><th>Score</th></tr>
    <tr><td>Ada Zeller</td><td>Amberstead</td><td>319</td></tr>
    <tr><td>Zoë Kovar</td><td>Mangofield</td><td>260</td></tr>
  </table>
  <table><caption>Lichen marsh</caption><tr><th>Name</th><th>Club</th><th>Score</th></tr></table>
  <table>
    <caption>Kestrel, quill</caption>
    <tr><th>Name</th><th>Club</th><th>Score</th></tr>
    <tr><td>Hugo Sato</td><td>Hazelby</td><td>151</td></tr>
    <tr><td>Nils Galvez</td><td>Cedarwick</td><td>901</td></tr>
  </table>
  <table><caption>Nickel, garnet</caption><tr><th>Name</th><th>Club</th><th>Score</th></tr></table>
  <table>
    <caption>Drift holly</caption>
    <tr><th>Name</th><th>Club</th><th>Score</th></tr>
    <tr><td>Ulla Hale</td><td>Rowanwick</td><td/></tr>
  </table>
  <table>
    <caption>Umber &amp; jasper</caption>
    <tr><th>Name</th><th>Club</th><th>Score</th></tr>
    <tr><td>Pia Corvin</td><td>Onyxfield</td><td>532</td></tr>
    <tr><td>Quin Hale</td><td>Zincstead</td><td>394</td></tr>
    <tr><td>Finn Lund</td><td>Coralmouth</td><td>111</td></tr>
    <tr><td>Rafa Eklund</td><td>Tansystead</td><td>734</td></tr>
    <tr><td>Wren Lund</td><td>Quartzstead</td><td>620</td></tr>
  </table>
  <table>
    <caption>Ivory plover</caption>
    <tr><th>Name</th><th>Club</th><th>Score</th></tr>
    <tr><td>Bram Abbot</td><td>Zincby</td><td>75</td></tr>
    <tr><td>Edda Pell</td><td>Kestrelton</td><td>826</td></tr>
    <tr><td>Oona Ito</td><td>Poppyby</td><td>367</td></tr>
  </table>
</report>
