% The building parts that are made in the most colours, by their titles in the LDraw Parts Library.
% scripts/catalogue.py writes this file. Volumes are not filled with these.
%
%   commonPart(Part, Name)

commonPart("1126", "Tile 1 x 2 with Rounded Ends").
commonPart("1745", "Plate 1 x 2 Half Round with 1 Centre Stud").
commonPart("1748", "Tile 1 x 2 Half Round").
commonPart("1750", "Brick 2 x 2 x 1 with Curved Bottom").
commonPart("1751", "Tile 4 x 4").
commonPart("1762", "Slope 33 2 x 2 Double, Curved").
commonPart("1871", "Brick 1 x 1 x 1.333 Round Quarter Dome with Curved Top").
commonPart("2039", "Support 2 x 2 x 7 Lamppost with 6 Base Flutes").
commonPart("2310", "Slope 45 2 x 1 Inverted with 0.667 Cutout").
commonPart("2336", "Wedge 2 x 3 with Brick 2 x 4 Side Studs and Plate 2 x 2").
commonPart("2340", "Tail 4 x 1 x 3").
commonPart("2341", "Slope 45 3 x 1 Inverted Double without Inner Stopper Rings").
commonPart("2349b", "Hinge Car Roof 4 x 4 Sunroof with Ledges").
commonPart("2356", "Brick 4 x 6").
commonPart("2357", "Brick 2 x 2 Corner").
commonPart("2362b", "Panel 1 x 2 x 3 with Hollow Studs").
commonPart("2377", "Window 1 x 2 x 2 Plane").
commonPart("2397", "Plate 2 x 2 with Angled Bars and Attached 1 x 2 Plate").
commonPart("2399", "Wedge 3 x 4").
commonPart("2401", "Plate 10 x 10 without Corner").
commonPart("2413", "Wing 4 x 9").
commonPart("2419", "Plate 3 x 6 without Corners").
commonPart("2420", "Plate 2 x 2 Corner").
commonPart("2429", "Hinge Plate 1 x 4 Base").
commonPart("2430", "Hinge Plate 1 x 4 Top").
commonPart("2432", "Tile 1 x 2 with Handle").
commonPart("2433", "Hinge Bar 2 with 3 Fingers and Top Stud").
commonPart("2434", "Brick 2 x 4 x 2 with Studs on Sides").
commonPart("2437", "Windscreen 3 x 4 x 1.333").
commonPart("2440", "Hinge 6 x 3 Radar/Blade/Spoiler/Panel").
commonPart("2444", "Plate 2 x 2 with Hole and Split Underside Ribs").
commonPart("2450", "Plate 3 x 3 without Corner").
commonPart("2452", "Hinge Plate 1 x 2 with 3 Fingers On Side").
commonPart("2453a", "Brick 1 x 1 x 5 with Hollow Stud").
commonPart("2453b", "Brick 1 x 1 x 5 with Solid Stud").
commonPart("2454a", "Brick 1 x 2 x 5 with Hollow Studs and Asymmetric Inner Ridges").
commonPart("2454b", "Brick 1 x 2 x 5 with Blocked Open Studs and Symmetric Inner Ridges").
commonPart("2458", "Brick 1 x 2 with Pin").
commonPart("2460", "Tile 2 x 2 with Pin").
commonPart("2462", "Brick 3 x 3 Facet").
commonPart("2476a", "Plate 2 x 2 with Pin Type 1").
commonPart("2493b", "Window 1 x 4 x 5 with Hollow Studs").
commonPart("2507", "Windscreen 10 x 4 x 2.333 Canopy").
commonPart("2508", "Plate 1 x 2 with 3L Extension and Towball").
commonPart("2529", "Window 1 x 2 x 3 Pane Latticed").
commonPart("2540", "Plate 1 x 2 with Handle").
commonPart("2546", "Animal Bird Parrot").
commonPart("2555", "Tile 1 x 1 with Clip").
commonPart("2566", "Plant Tree Palm Top").
commonPart("2571", "Panel 3 x 4 x 6 with Curved Top").
commonPart("2577", "Brick 4 x 4 Corner Round").
commonPart("2582", "Hinge Panel 2 x 4 x 3.333").
commonPart("2629", "Plate 8 x 16 x 0.667 with Cutouts and Recessed Studs").
commonPart("2639", "Plate 4 x 4 Corner").
commonPart("2653", "Brick 1 x 4 with Groove").
commonPart("2730", "Technic Brick 1 x 10 with Holes").
commonPart("2743", "Technic Brick 1 x 4 x 1.667 Wing Front").
commonPart("2744", "Technic Brick 1 x 6 x 1.667 Wing Back").
commonPart("2817", "Plate 2 x 2 with Holes").
commonPart("2873", "Hinge Tile 2 x 4 with Ribs").
commonPart("2875", "Slope 45 2 x 6 x 0.667").
commonPart("2876", "Slope 33/45 6 x 6 with 4 x 4 Cutout").
commonPart("2921", "Brick 1 x 1 with Handle").
commonPart("3049d", "Slope 45 1 x 2 Double / Inverted with Bottom Stud Holder").
commonPart("3063b", "Brick 2 x 2 Corner Round with Stud Notch").
commonPart("3065", "Brick 1 x 2 without Centre Stud").
commonPart("3066", "Brick 1 x 4 without Centre Studs").
commonPart("3176", "Plate 3 x 2 with Hole").
commonPart("3185", "Fence Lattice 1 x 4 x 2").
commonPart("3188", "Door 1 x 3 x 2 Right").
commonPart("3189", "Door 1 x 3 x 2 Left").
commonPart("3245c", "Brick 1 x 2 x 2 without Understud").
commonPart("3262", "Cylinder 2 x 2 with Dome Top with Axle Hole and Vented Stud").
commonPart("3299", "Slope 33 2 x 4 Double").
commonPart("3300", "Slope 33 2 x 2 Double").
commonPart("3386", "Plate 1 x 1 x 0.667 Half Round with Open Side Stud").
commonPart("3475b", "Plate 1 x 2 with Jet Engine with Axle Hole").
commonPart("3581", "Brick 1 x 1 x 2 with Shutter Holder").
commonPart("3633", "Fence Lattice 1 x 4 x 1").
commonPart("3678a", "Slope 65 2 x 2 x 2 without Centre Tube").
commonPart("3680", "Turntable 2 x 2 Plate Base").
commonPart("3700", "Technic Brick 1 x 2 with Hole").
commonPart("3701", "Technic Brick 1 x 4 with Holes").
commonPart("3702", "Technic Brick 1 x 8 with Holes").
commonPart("3703", "Technic Brick 1 x 16 with Holes").
commonPart("3730", "Plate 2 x 2 with Towball Socket").
commonPart("3731", "Plate 2 x 2 with Towball").
commonPart("3742c01", "Plant Flowers (4) on Sprue").
commonPart("3747a", "Slope 33 3 x 2 Inverted without Ribs between Studs").
commonPart("3747b", "Slope 33 3 x 2 Inverted with Ribs between Studs").
commonPart("3754", "Brick 1 x 6 x 5").
commonPart("3794a", "Plate 1 x 2 without Groove with 1 Centre Stud").
commonPart("3794b", "Plate 1 x 2 with Groove with 1 Centre Stud").
commonPart("3811", "Baseplate 32 x 32").
commonPart("3821", "Door 1 x 3 x 1 Right").
commonPart("3822", "Door 1 x 3 x 1 Left").
commonPart("3830", "Hinge Brick 1 x 4 Top").
commonPart("3831", "Hinge Brick 1 x 4 Base").
commonPart("3839b", "Plate 1 x 2 with Handles Type 2").
commonPart("3853", "Window 1 x 4 x 3").
commonPart("3854", "Window 1 x 2 x 3 Pane").
commonPart("3856", "Window 1 x 2 x 3 Shutter").
commonPart("3857", "Baseplate 16 x 32 with Square Corners").
commonPart("3861b", "Door 1 x 4 x 5 with 4 Panes and One-way Hinge").
commonPart("3867", "Baseplate 16 x 16").
commonPart("3894", "Technic Brick 1 x 6 with Holes").
commonPart("3895", "Technic Brick 1 x 12 with Holes").
commonPart("3933", "Wing 4 x 8 Left").
commonPart("3934", "Wing 4 x 8 Right").
commonPart("3935", "Wing 4 x 4 Right").
commonPart("3936", "Wing 4 x 4 Left").
commonPart("3937", "Hinge 1 x 2 Base").
commonPart("3938", "Hinge 1 x 2 Top").
commonPart("3939", "Slope 33 3 x 6").
commonPart("3940b", "Support 2 x 2 x 2 Round with Open Hole and Bottom Stud Holders").
commonPart("3956", "Bracket 2 x 2 - 2 x 2 Up").
commonPart("3963", "Brick 2 x 1 with Positioning Rockets").
commonPart("4035", "Train Window 1 x 2 x 3").
commonPart("4070", "Brick 1 x 1 with Headlight").
commonPart("4081b", "Plate 1 x 1 with Clip Light Type 2").
commonPart("4085c", "Plate 1 x 1 with Clip Vertical (Thick U-Clip)").
commonPart("4132", "Window 2 x 4 x 3").
commonPart("4133", "Window 2 x 4 x 3 Pane").
commonPart("4150", "Tile 2 x 2 Round with Cross Underside Stud").
commonPart("4151b", "Plate 8 x 8 with Grille and Hole").
commonPart("4161", "Slope 33 3 x 3").
commonPart("4162", "Tile 1 x 8").
commonPart("4175", "Plate 1 x 2 with Ladder").
commonPart("4181", "Train Door 1 x 4 x 5 Left").
commonPart("4182", "Train Door 1 x 4 x 5 Right").
commonPart("4186", "Baseplate 48 x 48").
commonPart("4201", "Brick 8 x 8").
commonPart("4202", "Brick 4 x 12").
commonPart("4204", "Brick 8 x 16").
commonPart("4213", "Hinge Car Roof 4 x 4").
commonPart("4215b", "Panel 1 x 4 x 3 with Hollow Studs").
commonPart("4216", "Brick 1 x 2 with Groove").
commonPart("4275b", "Hinge Plate 1 x 2 with 3 Fingers and Hollow Studs").
commonPart("4276b", "Hinge Plate 1 x 2 with 2 Fingers and Hollow Studs").
commonPart("4285b", "Dish 6 x 6 Inverted Webbed Type 2").
commonPart("4287a", "Slope 33 3 x 1 Inverted with Notch and Thick Front").
commonPart("4287c", "Slope 33 3 x 1 Inverted with Notch, Stud Blocker and Thin Front").
commonPart("4315", "Hinge Plate 1 x 4 with Car Roof Holder").
commonPart("4345b", "Container Box 2 x 2 x 2 with Hollow Studs").
commonPart("4346", "Container Box 2 x 2 x 2 Door with Slot").
commonPart("4444", "Panel 2 x 5 x 6 Wall").
commonPart("4445", "Slope 45 2 x 8").
commonPart("4476", "Support 2 x 4 x 5 Stanchion Inclined").
commonPart("4504", "Hinge Plate 1 x 6 with 2 and 3 Fingers On Ends").
commonPart("4509", "Slope 33 6 x 6 Double").
commonPart("4510", "Plate 1 x 8 with Door Rail").
commonPart("4515", "Slope 10 6 x 8").
commonPart("4531", "Hinge Tile 1 x 2 with 2 Fingers").
commonPart("4532", "Container Cupboard 2 x 3 x 2 with Solid Studs").
commonPart("4533", "Container Cupboard 2 x 3 x 2 Door").
commonPart("4536", "Container Cupboard 2 x 3 x 2 Drawer").
commonPart("4588", "Brick 1 x 1 Round with Fins").
commonPart("4590", "Plate 1 x 4 Offset").
commonPart("4593", "Hinge Control Stick").
commonPart("4594", "Windscreen 2 x 4 x 2 Vertical").
commonPart("4595", "Brick 1 x 2 x 0.667 with Studs on Sides").
commonPart("4596", "Plate 1 x 2 with 3L Extension and Stud Hole").
commonPart("4598", "Bracket 2 x 3 - 2 x 2").
commonPart("4599a", "Tap 1 x 1 with Hole in Spout").
commonPart("4599b", "Tap 1 x 1 without Hole in Spout").
commonPart("4623", "Plate 1 x 2 with Vertical Bar on Long Side and Long Arm").
commonPart("4625", "Hinge Tile 1 x 4").
commonPart("4727", "Plant Flower 2 x 2 Leaves").
commonPart("4728", "Plant Flower 2 x 2 with Hollow Stud").
commonPart("4729", "Brick 2 x 2 no Studs with Pin Vertical").
commonPart("4733", "Brick 1 x 1 with Studs on Four Sides").
commonPart("4735", "Brick 1 x 1 x 0.667 Round with Bar and Clip Vertical").
commonPart("4742", "Cone 4 x 4 x 2 Hollow No Studs").
commonPart("4744", "Brick 2 x 4 x 2 with Curved Top").
commonPart("4854", "Slope 45 4 x 4 Double Inverted with Open Centre").
commonPart("4855", "Wedge 4 x 4 Triple Inverted without Ribs between Studs").
commonPart("4856", "Wedge 6 x 4 Inverted").
commonPart("4858", "Wedge 4 x 4").
commonPart("4859", "Wing 3 x 4 with 1 x 2 Cutout without Stud Notches").
commonPart("4861", "Slope 45 3 x 4 Double / 33").
commonPart("4863", "Window 1 x 4 x 2 Plane").
commonPart("4864b", "Panel 1 x 2 x 2 with Hollow Studs").
commonPart("4865a", "Panel 1 x 2 x 1 with Square Corners").
commonPart("4865b", "Panel 1 x 2 x 1 with Rounded Corners").
commonPart("4871", "Slope 45 4 x 2 Double Inverted with Open Centre").
commonPart("4872", "Windscreen 3 x 4 x 4 Inverted").
commonPart("6003", "Plate 6 x 6 with Round Corner").
commonPart("6005", "Arch 1 x 3 x 2 with Curved Top").
commonPart("6019", "Plate 1 x 1 with Clip Horizontal (Thick U-Clip)").
commonPart("6056", "Brick 2 x 2 x 6 with Groove").
commonPart("6060", "Arch 1 x 6 x 3 & 1/3 with Curved Top").
commonPart("6064", "Plant Bush").
commonPart("6066", "Brick 4 x 8 x 2.333 Turret Top").
commonPart("6070", "Windscreen 5 x 2 x 1.667").
commonPart("6078", "Door 1 x 4 x 3").
commonPart("6079", "Fence 1 x 8 x 2").
commonPart("6083", "Panel 3 x 8 x 7 Rock Triangular").
commonPart("6087", "Bracket 5 x 2 x 2.333 with Inside Rib").
commonPart("6106", "Plate 6 x 6 without Corner").
commonPart("6134", "Hinge 2 x 2 Top").
commonPart("6152a", "Windscreen 6 x 4 x 1.333 Airplane with Hollow Studs and Bottom Tabs").
commonPart("6153b", "Wedge 6 x 4 with Stud Notches").
commonPart("6162", "Brick 12 x 12 with 10 x 10 Corner Round").
commonPart("6177", "Plate 8 x 8 Round with 2 x 2 Centre Studs").
commonPart("6178", "Plate 6 x 12 with 22 Studs on Three Edges").
commonPart("6179", "Plate 4 x 4 with 4 Studs on One Edge").
commonPart("6180", "Plate 4 x 6 with 12 Studs on Three Edges").
commonPart("6182", "Arch 1 x 4 x 2").
commonPart("6183", "Arch 1 x 6 x 2 with Curved Top").
commonPart("6184", "Arch 1 x 12 x 5 with Curved Top").
commonPart("6191", "Brick 1 x 4 x 1.333 with Curved Top").
commonPart("6192", "Brick 2 x 4 with Curved Top").
commonPart("6205", "Plate 6 x 16 with 26 Studs on Three Edges").
commonPart("6212", "Brick 4 x 10").
commonPart("6215", "Brick 2 x 3 with Curved Top").
commonPart("6222", "Brick 4 x 4 Round with Holes").
commonPart("6231", "Panel 1 x 1 x 1 Corner with Rounded Corners").
commonPart("6232", "Brick 2 x 2 with Pin and Axlehole").
commonPart("6239", "Tail Shuttle 2 x 6 x 4").
commonPart("6259", "Cylinder 2 x 4 x 4").
commonPart("6541", "Technic Brick 1 x 1 with Hole").
commonPart("6546", "Door 1 x 2 x 3 Pane").
commonPart("6556", "Train Window 1 x 4 x 3 with Shutter Holes").
commonPart("6564", "Wedge 3 x 2 Right").
commonPart("6565", "Wedge 3 x 2 Left").
commonPart("6583", "Plate 1 x 6 with Train Wagon End").
commonPart("6942", "Dish 5 x 5").
commonPart("10178", "Rock Stepped").
commonPart("10202", "Tile 6 x 6 with Groove and Underside Studs").
commonPart("10314", "Brick 1 x 4 x 1.333 with Curved Top without Understuds").
commonPart("10884", "Plant Leaves 6 x 5 Swordleaf with C-Clip").
commonPart("11055", "Flag 2 x 2 Square (Thick C-Clip)").
commonPart("11203", "Tile 2 x 2 Inverted").
commonPart("11212", "Plate 3 x 3").
commonPart("11215", "Bracket 5 x 2 x 1.333").
commonPart("11289", "Windscreen 4 x 4 x 4.667 Canopy with Handle").
commonPart("11290", "Slope Curved 2 x 8 x 2 Double").
commonPart("11291", "Wedge 3 x 4 x 0.667 Cutout").
commonPart("11301", "Slope Curved 2 x 8 x 2 Inverted Double").
commonPart("11458", "Plate 1 x 2 with Offset Peghole").
commonPart("11476", "Plate 1 x 2 with Clip Horizontal on Side (Thick C-Clip)").
commonPart("11609", "Plate 1 x 1 Round with Five-Pointed Star Top and Pin Hole Arm").
commonPart("11610", "Cone 1 x 1 Inverted with Shaft").
commonPart("11833", "Plate 4 x 4 Round with 2 x 2 Round Hole").
commonPart("12622", "Car Base 4 x 10 with Mudguards and Integral Plates with Wheel Pins").
commonPart("12825", "Tile 1 x 1 with Clip with Rounded Tips").
commonPart("13269", "Slope 33/45 6 x 4 with 2 x 2 Cutout").
commonPart("13349", "Wedge 4 x 4 Triple Inverted with Ribs between Studs").
commonPart("13548", "Slope 45 2 x 2 Double Convex with 45 Corner").
commonPart("13564", "Animal Cow Horn 2.25L").
commonPart("13965", "Arch 1 x 3 x 3").
commonPart("14137", "Hinge Plate 1 x 8 with Angled Side Extensions and Rectangular Underside Frame").
commonPart("14181", "Wing 4 x 9 with Stud Notches").
commonPart("14716", "Brick 1 x 1 x 3").
commonPart("14718", "Panel 1 x 4 x 2 with Hollow Studs").
commonPart("14719", "Tile 2 x 2 Corner").
commonPart("14769", "Tile 2 x 2 Round with Round Underside Stud").
commonPart("15070", "Plate 1 x 1 with Tooth Perpendicular").
commonPart("15207", "Panel 1 x 4 x 1 with Rounded Corners, Thin Wall").
commonPart("15208", "Plate 1 x 2 with 3 Teeth In-line").
commonPart("15209", "Tile 1 x 2 with 2 Teeth Vertical").
commonPart("15429", "Animal Cat Tail").
commonPart("15469", "Brick 2 x 2 Round with 4 Petals Base and Axle Hole").
commonPart("15535", "Tile 2 x 2 Round with Hole").
commonPart("15573", "Plate 1 x 2 with Groove with 1 Centre Stud, without Understud").
commonPart("15624", "Plate 8 x 8 x 0.667").
commonPart("15672", "Slope Plate 45 2 x 1").
commonPart("15706", "Plate 1 x 4 with Plate 1 x 4 at 45 Degrees").
commonPart("15712", "Tile 1 x 1 with Clip (Thick C-Clip)").
commonPart("17485", "Brick 2 x 2 Round with Pin Holes").
commonPart("17979", "Flag 5 x 6 with Thick C-Clip").
commonPart("18646", "Plate 3 x 6 Round Half with 1 x 2 Cutout").
commonPart("18649", "Plate 1 x 2 with Handles on Opposite Ends").
commonPart("18653", "Arch 1 x 3 x 2 Inverted").
commonPart("18675", "Dish 6 x 6 Inverted - No Studs with Handle").
commonPart("18677", "Plate 1 x 2 with Offset Peghole on Underside").
commonPart("18838", "Arch 1 x 12 x 3 Raised with 5 Internal Ribs").
commonPart("18910", "Hinge Panel 3 x 4 x 3 Curved").
commonPart("18922", "Plate 8 x 16 x 0.667").
commonPart("18969", "Panel 4 x 4 x 13 Curved Tapered with Clip at Each End").
commonPart("18970", "Animal Clam Lower Half with 2 x 2 Plate").
commonPart("18974", "Car Mudguard 4 x 2.5 x 2.333").
commonPart("18980", "Plate 2 x 6 with Two Rounded Corners").
commonPart("20309", "Window 1 x 4 x 1.667 Half Round with 3 Radial Dividers").
commonPart("20310", "Brick 1 x 1 with Scroll with Open Stud").
commonPart("20482", "Tile 1 x 1 Round with Pin and Pin Hole").
commonPart("20952", "Brick Round 1.4 x 1.4 x 0.667 Dome Top").
commonPart("20953", "Brick Round Sphere 2 x 2 x 1.667 with Stud").
commonPart("21229", "Fence Spindled 4 x 4 x 2 Quarter Round with 3 Studs").
commonPart("22385", "Tile 3 x 2 with Angled End").
commonPart("22391", "Wedge 4 x 4 Pointed").
commonPart("22885", "Brick 1 x 2 x 1.667 with Studs on 1 Side").
commonPart("22886", "Brick 1 x 2 x 3 without Understud").
commonPart("22888", "Plate 4 x 8 Round Semicircle").
commonPart("22889", "Slope 45 6 x 2 Double Inverted with Open Centre").
commonPart("23405", "Panel 1 x 6 x 5 Corrugated").
commonPart("23950", "Panel 1 x 3 x 1 with Rounded Corners").
commonPart("23969", "Panel 1 x 2 x 1 Double Corner with Rounded Corners").
commonPart("24151", "Car Mudguard 4 x 4").
commonPart("24246", "Tile 1 x 1 with Rounded End").
commonPart("24299", "Wing 2 x 2 Left").
commonPart("24307", "Wing 2 x 2 Right").
commonPart("24593", "Cylinder Half 2 x 4 x 2 with 1 x 2 Cutout").
commonPart("24599", "Brick 5 x 5 x 1 Corner Round with Curved Top").
commonPart("24946", "Animal Egg 1.2 x 1.2 x 1.333 with Hole on Top").
commonPart("25061", "Train Track Roller Coaster Curve 90 Degrees Radius 12").
commonPart("25214", "Cylinder 2 x 2 Elbow with Axle Holes").
commonPart("25269", "Tile 1 x 1 Corner Round").
commonPart("26021", "Train Base 4 x 5 Roller Coaster").
commonPart("26022", "Train Track Roller Coaster Straight 4 x 8").
commonPart("26047", "Plate 1 x 1 Round with Horizontal Handle on Side").
commonPart("26559", "Train Track Roller Coaster Ramp 4 x 16 x 6 S-Shape Lower").
commonPart("26560", "Train Track Roller Coaster Ramp 4 x 16 x 6 S-Shape Upper").
commonPart("26601", "Plate 2 x 2 without Corner").
commonPart("26604", "Brick 1 x 1 with Studs on Two Adjacent Sides").
commonPart("27261", "Plate 1 x 2 with 3 Rocky Claws").
commonPart("27262", "Windscreen 6 x 4 x 1 Pentagonal with Handle").
commonPart("27263", "Tile 2 x 2 Corner without Corner").
commonPart("27266", "Brick 2 x 2 Round with 8 Spikes").
commonPart("28192", "Slope 45 2 x 1 with Cutout and without Stud").
commonPart("28326", "Car Mudguard 4 x 3 x 1").
commonPart("28327", "Door Frame 4 x 4 x 6 Corner").
commonPart("28802", "Bracket 1 x 2 - 1 x 4 with Rounded Bottom Corners").
commonPart("28870", "Plant Stem Curved with 2 Thorns and 2 Swirls").
commonPart("29119", "Slope Curved 2 x 1 with Cutout Right").
commonPart("29120", "Slope Curved 2 x 1 with Cutout Left").
commonPart("30000", "Brick 2 x 2 with Pins and Axlehole").
commonPart("30033", "Plate 2 x 2 with Rod Frame Octagonal").
commonPart("30042", "Plate 4 x 5 Trap Door").
commonPart("30044", "Window 1 x 2 x 2.667 with Rounded Top").
commonPart("30055", "Fence Spindled 1 x 4 x 2").
commonPart("30056", "Fence Spindled 4 x 4 x 2 Quarter Round with 2 Studs").
commonPart("30072", "Brick 12 x 24").
commonPart("30093", "Plant Sea Grass").
commonPart("30099", "Arch 1 x 5 x 4 Inverted").
commonPart("30117", "Panel 10 x 10 x 2.333 Quarter Saucer Top").
commonPart("30134", "Staircase 7 x 4 x 6 Open").
commonPart("30140", "Panel 2 x 6 x 6 Log Wall").
commonPart("30144", "Brick 2 x 4 x 3").
commonPart("30145", "Brick 2 x 2 x 3").
commonPart("30149", "Car Base 4 x 5 with 2 Seats").
commonPart("30150", "Container Adventurers Chest").
commonPart("30151a", "Cylinder 2 x 2 x 1.667 with Dome Top and Blocked Hollow Stud").
commonPart("30153", "Rock 1 x 1 Gem Facetted").
commonPart("30163", "Container Minifig Coffin").
commonPart("30165", "Brick 2 x 2 with Curved Top and 2 Studs on Top").
commonPart("30169", "Animal Scorpion").
commonPart("30180", "Slope 45 10 x 2 x 2 Double").
commonPart("30183", "Slope 45 6 x 4 Double Inverted").
commonPart("30209", "Bracket 1 x 2 - Dish 4 x 4").
commonPart("30236", "Brick 1 x 2 with Handle").
commonPart("30237", "Brick 1 x 2 with Clip Vertical (Thick U-Clip) with Centre Notch").
commonPart("30238", "Animal Spider").
commonPart("30246", "Panel Wall 3 x 4 x 6").
commonPart("30249", "Slope 55 1 x 6 x 5").
commonPart("30350b", "Tile 2 x 3 with Clips Horizontal (Thick C-Clips)").
commonPart("30355", "Wing 6 x 12 Left").
commonPart("30356", "Wing 6 x 12 Right").
commonPart("30364", "Hinge Brick 1 x 2 Locking with Single Finger On End").
commonPart("30365", "Hinge Brick 1 x 2 Locking with Dual Finger On End").
commonPart("30366", "Windscreen 3 x 6 x 5 Canopy").
commonPart("30367b", "Cylinder 2 x 2 with Dome Top with Axle Hole and Blocked Stud").
commonPart("30383", "Hinge Plate 1 x 2 Locking with Single Finger On Top").
commonPart("30385", "Rock 1 x 1 Crystal 5 Point").
commonPart("30386", "Hinge Brick 1 x 2 Locking Double, Two Finger End with 9 Teeth").
commonPart("30407", "Hinge Plate 1 x 8 with Angled Side Extensions and Rounded Underside Frame").
commonPart("30413", "Panel 1 x 4 x 1 with Rounded Corners, Thick Wall").
commonPart("30414", "Brick 1 x 4 with Studs on Side").
commonPart("30503", "Plate 4 x 4 without Corner").
commonPart("30504", "Plate 8 x 8 without Corner").
commonPart("30540", "Hinge Brick 1 x 2 Locking with Dual Finger on End Horizontal").
commonPart("30562", "Panel 4 x 4 x 6 Corner Round").
commonPart("30586", "Plate 2 x 8 with Door Rail").
commonPart("30602", "Slope Curved Top 2 x 2 x 1").
commonPart("30603", "Slope 2 x 2 x 1 with Flanges and Pistons").
commonPart("30987", "Cylinder Quarter 2 x 2 x 5 with 1 x 1 Cutout").
commonPart("32000", "Technic Brick 1 x 2 with Holes").
commonPart("32018", "Technic Brick 1 x 14 with Holes").
commonPart("32028", "Plate 1 x 2 with Door Rail").
commonPart("32059", "Plate 4 x 6 without Corners").
commonPart("32064a", "Technic Brick 1 x 2 with Axlehole with Open Sides and Stud Blocker").
commonPart("32083", "Slope 45 6 x 4 Double").
commonPart("32532", "Technic Brick 6 x 8 with Open Center 4 x 6").
commonPart("32739", "Slope 45 4 x 6 x 0.667 Double").
commonPart("32802", "Slope 45 4 x 1 Double Inverted with Open Centre").
commonPart("32828", "Plate 1 x 1 Round with Bar").
commonPart("32952", "Brick 1 x 1 x 1.667 with Studs on 1 Side").
commonPart("33286", "Brick 1 x 1 x 2/3 Round with Scala Base").
commonPart("33291", "Plate 1 x 1 Round with Tabs").
commonPart("33320", "Animal Frog").
commonPart("33909", "Plate 2 x 2 with 2 Studs on One Edge").
commonPart("34103", "Plate 1 x 3 with 2 Studs Offset").
commonPart("34816", "Brick 1 x 2 with Handle on End with Trimmed Arm").
commonPart("35044", "Plate 4 x 4 with 3 x 3 Quarter Circle Cutout").
commonPart("35252", "Flag 8 x 3 with Rod without Reinforced Base and Flat Sides").
commonPart("35299", "Windscreen 3 x 6 x 1 Curved with Bottom Rectangular Stud Holder").
commonPart("35394", "Dish 4 x 4 Inverted with Hollow Stud").
commonPart("35459", "Tile 1 x 3 Inverted with Bar Hole").
commonPart("35480", "Plate 1 x 2 with Round Ends and 2 Open Studs").
commonPart("35563", "Cone 4 x 2 x 4 Half with Roof Tiles").
commonPart("35565", "Panel 2 x 6 x 6 with Pointed Arch Opening and Rounded Sides").
commonPart("35787", "Tile 2 x 2 Triangular").
commonPart("35789", "Car Mudguard 4 x 2.5 x 2 with Rounded Ends").
commonPart("36840", "Bracket 1 x 1 - 1 x 1 Up").
commonPart("36841", "Bracket 1 x 1 - 1 x 1 Down").
commonPart("37762", "Cylinder 1 x 1.333 with 0.5L Bar and Bar Hole").
commonPart("39613", "Plate 3 x 3 Heart Shape").
commonPart("39739", "Tile 1 x 1 Heart Shape").
commonPart("39789", "Brick 2 x 4 with 3 Axleholes Vertical").
commonPart("40066", "Door 1 x 6 x 7 with Arch and Rounded Pillars").
commonPart("40243", "Staircase Spiral Riser").
commonPart("40378", "Animal Tail Section Middle with Pin").
commonPart("40379", "Animal Tail Section End").
commonPart("41682", "Bracket 2 x 2 - 1 x 2 Up Centred").
commonPart("41740", "Plate 1 x 4 with Two Studs and Groove").
commonPart("41747", "Wedge 2 x 6 Double Right").
commonPart("41748", "Wedge 2 x 6 Double Left").
commonPart("41749", "Slope Round 3 x 8 x 2 Right").
commonPart("41750", "Slope Round 3 x 8 x 2 Left").
commonPart("41751", "Windscreen 8 x 6 x 2 Curved").
commonPart("41764", "Wedge 2 x 6 Double Inverted Right").
commonPart("41765", "Wedge 2 x 6 Double Inverted Left").
commonPart("41766", "Slope Curved 8 x 2 x 2").
commonPart("41767", "Wedge 4 x 2 Right").
commonPart("41768", "Wedge 4 x 2 Left").
commonPart("41769", "Wing 2 x 4 Right").
commonPart("41770", "Wing 2 x 4 Left").
commonPart("41854", "Car Mudguard 2 x 4 Swept Back").
commonPart("41855", "Slope Rounded 2 x 2 x 0.667").
commonPart("41862", "Plate 2 x 2 With Raised Grilles").
commonPart("41948", "Plate 8 x 8 with Rounded End").
commonPart("42021", "Wedge 6 x 8 x 2 Triple Inverted").
commonPart("42022", "Slope Curved 6 x 1").
commonPart("42023", "Slope Curved 6 x 1 Inverted").
commonPart("42060", "Wedge 12 x 3 x 1 Double Rounded Right").
commonPart("42061", "Wedge 12 x 3 x 1 Double Rounded Left").
commonPart("42205", "Door 1 x 6 x 6 Frame").
commonPart("42284", "Rock 4 x 4 x 1.333 Top").
commonPart("42291", "Rock 4 x 4 x 1.667 Bottom").
commonPart("42446", "Bracket 1 x 1 - 1 x 1 Thin with Stud Hole").
commonPart("42862", "Wedge 3 x 3 Sloped Left").
commonPart("42918", "Slope Curved 8 x 2").
commonPart("43708", "Slope 18 4 x 4 Corner").
commonPart("43710", "Wedge 4 x 2 Double Left").
commonPart("43711", "Wedge 4 x 2 Double Right").
commonPart("43712", "Wedge 6 x 4 Triple Curved").
commonPart("43713", "Wedge 6 x 4 Triple Curved Inverted").
commonPart("43719", "Wing 4 x 4 with 2 x 2 Cutout").
commonPart("43720", "Wedge 4 x 2 Sloped Right").
commonPart("43721", "Wedge 4 x 2 Sloped Left").
commonPart("43722", "Wing 2 x 3 Right").
commonPart("43723", "Wing 2 x 3 Left").
commonPart("43888", "Brick 1 x 1 x 6 Round with Square Base").
commonPart("43892", "Animal Tail").
commonPart("44126", "Slope Curved 6 x 2").
commonPart("44300", "Hinge Tile 1 x 3 Locking with Single Finger on Top").
commonPart("44301a", "Hinge Plate 1 x 2 Locking with Groove with Single Finger on End Vertical").
commonPart("44302a", "Hinge Plate 1 x 2 Locking with Dual Finger on End Vertical with Groove on Short Side").
commonPart("44358", "Plate 2 x 2 with Hemispherical Socket 3 x 3 x 2").
commonPart("44375b", "Dish 6 x 6 Inverted with Solid Studs").
commonPart("44567a", "Hinge Plate 1 x 2 Locking with Groove with Single Finger On Side Vertical").
commonPart("44568", "Hinge Plate 1 x 4 Locking with Two Single Fingers on Side").
commonPart("44570", "Hinge Car Roof 4 x 4 Locking").
commonPart("44661", "Tail 2 x 3 x 2 Fin").
commonPart("44674", "Car Mudguard 3 x 4 Overhanging").
commonPart("44676", "Flag 2 x 2 Trapezoid").
commonPart("44728", "Bracket 1 x 2 - 2 x 2 Down").
commonPart("44861", "Plate 1 x 2 with Single Clip on Top (Thick C-Clip)").
commonPart("45301", "Wedge 4 x 16 Triple Curved").
commonPart("45677", "Wedge 4 x 4 x 0.667 Curved").
commonPart("45705", "Windscreen 10 x 6 x 2").
commonPart("46413", "Hinge Brick 4 x 8 x 2 Curved Locking with 2 Dual Fingers").
commonPart("47397", "Wing 3 x 12 Left").
commonPart("47398", "Wing 3 x 12 Right").
commonPart("47404", "Boat Base 10 x 12").
commonPart("47407", "Wing 4 x 6 with 2 x 2 Cutout").
commonPart("47431", "Technic Brick 2 x 2 with Axlehole, Click Rotation Hinge (V) and Fist").
commonPart("47432", "Technic Brick 2 x 3 w/ Holes, Click Rot. Hinge (V) and Socket").
commonPart("47452", "Technic Brick 2 x 2 w/ Hole, Click Rot. Hinge (H) and Socket").
commonPart("47454", "Technic Brick 2 x 3 w/ Holes, Click Rot. Hinge (H) and Socket").
commonPart("47456", "Slope Curved 2 x 3 x 0.667 with Fin and 2 Studs").
commonPart("47457", "Slope Curved 2 x 2 x 2/3 Triple with Two Top Studs").
commonPart("47458", "Slope Curved 1 x 2 x 2/3 with Fin without Studs").
commonPart("47753", "Wedge 4 x 4 Triple Curved without Studs").
commonPart("47755", "Wedge 4 x 3 Curved with 2 x 2 Cutout").
commonPart("47759", "Wedge 2 x 4 Triple").
commonPart("47844", "Windscreen 9 x 3 x 1.667 Bubble Canopy").
commonPart("47847", "Panel 2 x 4 x 6 Rock").
commonPart("47905", "Brick 1 x 1 with Studs on Two Opposite Sides").
commonPart("48165", "Wedge 3 x 3 Sloped Right").
commonPart("48171", "Technic Brick 2 x 2 with Hole, Half Rotation Joint Ball Vert").
commonPart("48183", "Wing 3 x 4 with 1 x 2 Cutout with Stud Notches").
commonPart("48205", "Wing 4 x 6 Right").
commonPart("48208", "Wing 4 x 6 Left").
commonPart("48336", "Plate 1 x 2 with Handle Type 2").
commonPart("48933", "Wedge 4 x 4 Triple with Stud Notches").
commonPart("49097", "Car Mudguard 3 x 2.5 x 1").
commonPart("49311", "Brick 1 x 4 x 3").
commonPart("49668", "Plate 1 x 1 with Tooth In-line").
commonPart("50303", "Wing 7 x 6 with Stud Notches").
commonPart("50304", "Wing 3 x 8 Right").
commonPart("50305", "Wing 3 x 8 Left").
commonPart("50373", "Wedge 3 x 4 with Stud Notches").
commonPart("50947", "Car Mudguard 4.5 x 1 x 1").
commonPart("50955", "Wedge 10 x 3 x 1 Double Rounded Left").
commonPart("50956", "Wedge 10 x 3 x 1 Double Rounded Right").
commonPart("51239", "Window 1 x 3 x 3 Frame").
commonPart("51739", "Wing 2 x 4").
commonPart("52031", "Slope 45 4 x 6 x 0.667 Double Curved").
commonPart("52107", "Brick 1 x 2 with Studs on Sides").
commonPart("52501", "Slope 45 6 x 1 Double Inverted with Open Centre").
commonPart("54091", "Slope Curved 8 x 8 x 2 Inverted Double").
commonPart("54095", "Slope Curved 8 x 8 x 2 Double").
commonPart("54383", "Wing 3 x 6 Right").
commonPart("54384", "Wing 3 x 6 Left").
commonPart("54657", "Hinge Plate 1 x 2 Locking with Dual Finger on End Vertical, 7 Teeth").
commonPart("57906", "Hinge Plate 1 x 12 with Angled Sides and Tapered Ends").
commonPart("58176", "Cylinder Domed 1 x 1 x 1.667 with Bar").
commonPart("58846", "Brick 10 x 10 Corner Round with Tapered Edge and Cutout").
commonPart("59349", "Panel 1 x 6 x 5").
commonPart("60032", "Window 1 x 2 x 2 Plane with Single Hole Top and Bottom for Glass").
commonPart("60212", "Car Mudguard 2 x 4 with Central Hole").
commonPart("60219", "Slope 45 6 x 4 Double Inverted with Centre Holes").
commonPart("60470b", "Plate 1 x 2 with 2 Clips Horizontal (Thick C-Clips)").
commonPart("60475b", "Brick 1 x 1 with Clip Vertical (Thick C-Clip) and Hollow Stud").
commonPart("60478", "Plate 1 x 2 with Handle on End").
commonPart("60581", "Panel 1 x 4 x 3 Reinforced").
commonPart("60800a", "Window Shutter 1 x 2.667 x 3 with Handle").
commonPart("60808", "Panel 1 x 4 x 5 with Window").
commonPart("60897", "Plate 1 x 1 with Clip Vertical (Thick C-Clip)").
commonPart("61252", "Plate 1 x 1 with Clip Horizontal (Thick C-Clip)").
commonPart("61345", "Window 1 x 4 x 2 Plane with Single Hole Top and Bottom for Glass").
commonPart("61409", "Slope 18 2 x 1 x 0.667 Grille").
commonPart("61678", "Slope Curved 4 x 1").
commonPart("61780", "Container 2 x 2 x 2 Crate").
commonPart("62360", "Windscreen 3 x 6 x 1 Curved").
commonPart("62361", "Car Mudguard 6 x 1.5 x 1 with Arch").
commonPart("63868", "Plate 1 x 2 with Clip Horizontal on End (Thick C-Clip)").
commonPart("64225", "Wedge 4 x 3 Triple Curved without Studs").
commonPart("64448", "Support 1 x 6 x 5 Girder Rectangular").
commonPart("64449", "Support 1 x 6 x 10 Girder Triangular").
commonPart("64454", "Container Box 3 x 8 x 6.667 - Back").
commonPart("64648", "Animal Fish Straight").
commonPart("64799", "Plate 4 x 4 with Open Centre 2 x 2").
commonPart("64847", "Animal Cow Horn").
commonPart("64867", "Wedge 4 x 4 Fractured Polygon Top").
commonPart("65138", "Brick 4 x 4 x 0.667 with Rounded Top and Four Top Studs").
commonPart("65426", "Wing 2 x 4 Right with Truncated Tip").
commonPart("65429", "Wing 2 x 4 Left with Truncated Tip").
commonPart("65473", "Brick Round 2 x 2 Curved 45 Degrees").
commonPart("65509", "Plate 2 x 4 with Groove with 2 Studs").
commonPart("65617", "Brick 3 x 3 x 1 Corner Round with Curved Top").
commonPart("65734", "Brick 1 x 4 x 2.667 Curved Top").
commonPart("66789", "Plate 6 x 6 x 0.667 with Rounded Corners with Studs on Edges without 4 Centre Studs").
commonPart("66790", "Plate 8 x 8 x 0.667 with Rounded Corners with 5 Vacant Stud Areas").
commonPart("66792", "Plate 4 x 4 x 0.667 with Rounded Corners with Studs on Edges").
commonPart("66857", "Tile 2 x 4 with Rounded Ends").
commonPart("66955", "Slope Curved 4 x 3.5 x 1 with 3 Steps").
commonPart("66956", "Slope Curved 2 x 2 with Double Cutout").
commonPart("67095", "Tile 3 x 3 Round").
commonPart("67329", "Brick 1 x 2 x 1.667 with 8 Studs on 3 Sides").
commonPart("67696", "Brick 2 x 2 with Axlehole and Ball Socket with Straight Closed Sides").
commonPart("67810", "Brick 2 x 2 x 1.333 with Curved Corner Top").
commonPart("68013", "Cylinder Half 1 x 2 with Cutout").
commonPart("68325", "Brick 4 x 4 Round with 3 x 3 Recess with Hole and Snapstud").
commonPart("69729", "Tile 2 x 6").
commonPart("70681", "Slope Curved 1 x 3 with 1 x 2 Inverted Cutout").
commonPart("73230", "Technic Brick 1 x 1 with Axlehole").
commonPart("73562", "Bracket 3 x 2 x 1.333 with Bottom Stud Holder").
commonPart("73825", "Bracket 1 x 1 - 2 x 1 Up").
commonPart("73878", "Window Round Corner 3 x 3 x 2").
commonPart("73983", "Hinge Plate 1 x 4 (Complete)").
commonPart("75937", "Plate 2 x 2 with Rod Frame Octagonal Reinforced").
commonPart("76766", "Bracket 5 x 2 x 2.333 with Inside Fillets").
commonPart("76795", "Brick 5 x 5 Corner Round with Slope 45 Chamfer").
commonPart("77180", "Slope 10 x 2 x 2 Curved with Rounded Corner - Left").
commonPart("77182", "Slope 10 x 2 x 2 Curved with Rounded Corner - Right").
commonPart("77844", "Plate 3 x 3 Corner").
commonPart("78256", "Plate 1 x 2 with Clip Vertical on End").
commonPart("78443", "Wing 2 x 6 Left").
commonPart("78444", "Wing 2 x 6 Right").
commonPart("78594", "Panel Wall 2 x 2 x 5 Corner Faceted").
commonPart("78666", "Arch 1 x 2 x 1 Inverted").
commonPart("79389", "Bracket 1 x 1 - 2 x 1 Down").
commonPart("79393", "Tile 3 x 3 Corner Round").
commonPart("79491", "Plate 2 x 2 Corner Round").
commonPart("79756", "Brick 1 x 4 x 0.667 with Curved Top").
commonPart("79846", "Plate 2 x 6 Angled 135 Degrees with Centre Hole").
commonPart("79850", "Brick 4 x 4 x 1 Round with Rounded Top and Round 2 x 2 x 0.667 Cutout").
commonPart("80031", "Plate 10 x 10 with Rounded End").
commonPart("80177", "Slope Curved 3 x 2 with Cutout Left").
commonPart("80178", "Slope Curved 3 x 2 with Cutout Right").
commonPart("80324", "Flag 2 x 2 Trapezoid with Flared Edge").
commonPart("85861", "Plate 1 x 1 Round with Open Stud").
commonPart("85941", "Cylinder Half 2 x 4 x 5 with 1 x 2 cutout").
commonPart("86876", "Brick 1 x 2 with Centred Stud on Long Side").
commonPart("86996", "Plate 1 x 1 x 0.667").
commonPart("87421", "Panel Wall 3 x 3 x 6 Corner without Bottom Indentations").
commonPart("87544", "Panel 1 x 2 x 3 Reinforced with Hollow Studs").
commonPart("87552", "Panel 1 x 2 x 2 Reinforced").
commonPart("87559", "Brick 6 x 6 x 2 Corner Round with Curved Top").
commonPart("87580", "Plate 2 x 2 with Groove with 1 Centre Stud").
commonPart("87606", "Windscreen 6 x 6 x 2").
commonPart("87609", "Plate 2 x 6 x 0.667 with Four Studs On Side and Four Raised").
commonPart("87620", "Brick 2 x 2 Facet").
commonPart("87926", "Cylinder Half 3 x 6 x 6 with 1 x 2 Cutout").
commonPart("88072", "Plate 1 x 2 with Vertical Bar on Long Side and Short Arm").
commonPart("88930", "Slope Curved 2 x 4 with Underside Studs").
commonPart("89522", "Animal Horn Spiral").
commonPart("89523", "Plate 10 x 10 Octagonal with Hole and Snapstud").
commonPart("90194", "Wing 3 x 4 with 1 x 2 Cutout with Stud Notches and Rounded Underside Corners").
commonPart("90195", "Panel 1 x 2 x 2 Hollow Stud with Arched Window Opening").
commonPart("90498", "Tile 8 x 16 Type 2").
commonPart("91176", "Support 2 x 2 x 13 with 5 Pegholes").
commonPart("92107", "Plate 6 x 8 Trap Door Frame with Flat Clips").
commonPart("92262", "Door 1 x 3 x 2 Left with Hollow Hinge").
commonPart("92263", "Door 1 x 3 x 2 Right with Hollow Hinge").
commonPart("92279", "Windscreen 4 x 6 x 2 Round with Handle").
commonPart("92410", "Container Cupboard 2 x 3 x 2 with Hollow Studs").
commonPart("92474", "Windscreen 6 x 2 x 2 with Handle").
commonPart("92582", "Hinge Plate 2 x 2 Locking with Single Finger On Top").
commonPart("92593", "Plate 1 x 4 with Two Studs").
commonPart("92947", "Brick 2 x 2 Round with Grille").
commonPart("92950", "Arch 1 x 6 Raised").
commonPart("93095", "Panel 1 x 2 x 1 with Thin Central Divider and Rounded Corners").
commonPart("93273", "Slope Curved 4 x 1 Double").
commonPart("93274", "Bracket 1 x 2 - 2 x 4").
commonPart("93590", "Car Mudguard 2 x 4 with Headlights and Curved Fenders").
commonPart("93604", "Slope Curved 3 x 4 x 0.667 Rounded").
commonPart("93606", "Slope Curved 4 x 2").
commonPart("95120", "Hinge Tile 1 x 4 Locking with 2 Single Fingers on Top with Double Lock").
commonPart("95347", "Support 2 x 2 x 10 Girder Triangular 3 Sections with Axlehole").
commonPart("98136", "Animal Cobra Threatening").
commonPart("98281", "Wedge 6 x 4 x 0.667 Quadruple Curved").
commonPart("98282", "Car Mudguard 4 x 2.5 x 1").
commonPart("98835", "Car Mudguard 3 x 4 x 1.667 with Curved Front").
commonPart("99206", "Plate 2 x 2 x 0.667 with Two Studs On Side and Two Raised").
commonPart("99207", "Bracket 1 x 2 - 2 x 2 Up").
commonPart("99780", "Bracket 1 x 2 - 1 x 2 Up").
commonPart("99781", "Bracket 1 x 2 - 1 x 2 Down").
