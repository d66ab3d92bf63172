<wiki>
  <entry><updated on="2024-01-06"/><title>Coral elm</title></entry>
  <entry><meta><created>2024-02-10</created></meta><title>Flint lichen</title></entry>
  <entry><meta><created>2024-04-20</created></meta><updated on="2024-05-15"/><title>Maple gorse</title></entry>
  <entry><meta><created>2024-10-16</created></meta><title>Quill heron</title></entry>
  <entry><meta><created>2024-07-26</created></meta><updated on="2024-12-23"/><title>Clover larch</title></entry>
</wiki>
