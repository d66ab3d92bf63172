<wiki>
  <entry><meta><created>2024-03-18</created></meta><updated on="2024-09-13"/><title>Vetch tansy</title></entry>
  <entry><meta><created>2025-03-24</created></meta><title>Jade tansy</title></entry>
  <entry><title>Coral dune</title></entry>
  <entry><title>Holly wren</title><meta><created>2025-04-26</created></meta></entry>
  <entry><title>Rowan birch</title><updated on="2025-02-16"/></entry>
  <entry><meta><created>2024-08-14</created></meta><updated on="2024-08-25"/><title>Dahlia plover</title></entry>
  <entry><updated on="2024-01-10"/><meta><created>2023-06-26</created></meta><title>Yarrow reed</title></entry>
  <entry><meta><created>2024-03-24</created></meta><title>Juniper ember</title><updated on="2024-01-18"/></entry>
  <entry><updated on="2023-04-02"/><title>Ivory nutmeg</title></entry>
  <entry><meta><created>2024-04-11</created></meta><title>Reed basalt</title></entry>
  <entry><meta><created>2023-07-17</created></meta><title>Alder marsh</title></entry>
  <entry><title>Onyx vetch</title></entry>
  <entry><title>Kelp zinc</title><meta><created>2024-06-23</created></meta></entry>
  <entry><title>Nickel olive</title></entry>
  <entry><updated on="2025-04-23"/><title>Violet alder</title></entry>
  <entry><meta><created>2024-09-17</created></meta><title>Delta reed</title></entry>
  <entry><updated on="2023-12-23"/><meta><created>2023-05-18</created></meta><title>Alder kelp</title></entry>
  <entry><meta><created>2024-04-05</created></meta><title>Ember nettle</title><updated on="2024-05-18"/></entry>
  <entry><title>Willow poppy</title><meta><created>2023-05-01</created></meta></entry>
  <entry><meta><created>2024-06-18</created></meta><updated on="2023-01-17"/><title>Plover, drift</title></entry>
  <entry><updated on="2024-05-21"/><title>Willow lark</title><meta><created>2024-11-20</created></meta></entry>
  <entry><meta><created>2024-06-21</created></meta><title>Brook willow</title></entry>
  <entry><updated on="2024-02-12"/><title>Jade quartz</title></entry>
  <entry><title>Thistle opal</title></entry>
</wiki>
