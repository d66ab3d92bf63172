<clinic>
  <visit no="V729"><day>2024-03-17</day><time>12:58</time><doctor>d830</doctor></visit>
  <visit no="V373"><day>2024-01-17</day><time>19:28</time><doctor>d579</doctor></visit>
  <visit no="V260"><day>2024-05-19</day><time>13:00</time><doctor>d830</doctor></visit>
  <visit no="V461"><day>2024-02-19</day><time>14:56</time><doctor>d374</doctor></visit>
  <doctor id="d374"><given>Ulla</given><family>Hale</family></doctor>
  <doctor id="d830"><given>Mona</given><family>Sato</family></doctor>
  <doctor id="d579"><given>Bram</given><family>Birch</family></doctor>
</clinic>
