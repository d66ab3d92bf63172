<store>
  <rack code="R983"><shelf code="S355"><box>tansy</box><box>iris</box></shelf><shelf code="S314"/></rack>
  <rack code="R463"/>
  <rack code="R996"><shelf code="S344"><box>opal</box></shelf><shelf code="S346"><box>drift</box><box>hazel</box></shelf></rack>
</store>
