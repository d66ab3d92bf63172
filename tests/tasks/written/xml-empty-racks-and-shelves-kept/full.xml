<store>
  <rack code="R240"/>
  <rack code="R5411">
    <shelf code="S8621"><box>rowan</box><box>flint</box></shelf>
    <shelf code="S9214"><box>saffron</box><box>reed</box><box>bramble</box><box>elm</box></shelf>
  </rack>
  <rack code="R2806"><shelf code="S9668"><box>hemp</box><box>lotus</box></shelf></rack>
  <rack code="R1409">
    <shelf code="S2650"><box>nutmeg</box></shelf>
    <shelf code="S9416"/>
    <shelf code="S5109"><box>dahlia</box><box>iris</box></shelf>
    <shelf code="S1293"><box>umber</box><box>onyx</box><box>ivory</box><box>ginger</box></shelf>
  </rack>
  <rack code="R8689">
    <shelf code="S3041"><box>otter</box><box>aspen</box></shelf>
    <shelf code="S9905"><box>coral</box></shelf>
  </rack>
  <rack code="R5461"><shelf code="S4259"/></rack>
  <rack code="R2812"/>
  <rack code="R8496">
    <shelf code="S4794"><box>larch</box><box>plover</box></shelf>
    <shelf code="S6826"><box>gorse</box></shelf>
    <shelf code="S3022"><box>tundra</box><box>zinc</box><box>cedar</box><box>basalt</box></shelf>
    <shelf code="S5584"><box>teal</box><box>acorn</box></shelf>
  </rack>
  <rack code="R3116"><shelf code="S8875"/><shelf code="S1533"><box>pebble</box></shelf></rack>
  <rack code="R1041"><shelf code="S8841"><box>moth</box><box>slate</box></shelf><shelf code="S3390"/></rack>
  <rack code="R9727">
    <shelf code="S913"><box>pine</box><box>quartz</box></shelf>
    <shelf code="S3323"><box>nickel</box><box>olive</box><box>delta</box><box>dune</box></shelf>
  </rack>
  <rack code="R7310"/>
</store>
