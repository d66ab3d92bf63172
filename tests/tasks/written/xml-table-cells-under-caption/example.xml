<report>
  <table>
    <caption>Quill iris</caption>
    <tr><th>Name</th><th>Club</th><th>Score</th></tr>
    <tr><td>Gita O'Dea</td><td>Acornstead</td><td>634</td></tr>
    <tr><td>Émile Sato</td><td>Mangoby</td><td>340</td></tr>
  </table>
  <table>
    <caption>Dahlia vetch</caption>
    <tr><th>Name</th><th>Club</th><th>Score</th></tr>
    <tr><td>Émile Moss</td><td>Basaltfield</td><td>579</td></tr>
    <tr><td>Suki Kovar</td><td>Tansyford</td><td>589</td></tr>
    <tr><td>Ulla Corvin</td><td>Basaltstead</td><td>35</td></tr>
  </table>
</report>
