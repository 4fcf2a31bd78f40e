% What each bundled part is called, after its title in the LDraw Parts Library.
%
%   partName(Part, Name)
%
% The files of this folder hold only plain facts. They are read without the solver.

partName("518", "Cannon 2 x 8").
partName("2335", "Flag 2 x 2").
partName("2335p30", "Flag 2 x 2 with Jolly Roger Pattern").
partName("2339", "Arch 1 x 5 x 4").
partName("2412b", "Tile 1 x 2 Grille").
partName("2417", "Plant Leaves 6 x 5").
partName("2423", "Plant Leaves 4 x 3").
partName("2431", "Tile 1 x 4").
partName("2435", "Plant Tree Pyramidal 3 x 3 x 4").
partName("2445", "Plate 2 x 12").
partName("2449", "Slope 75 2 x 1 x 3 Inverted").
partName("2456", "Brick 2 x 6").
partName("2465", "Brick 1 x 16").
partName("2470", "Wheel 2.8 x 27 with 8 Spokes").
partName("2489", "Barrel 2 x 2 x 1.667").
partName("2525p31", "Flag 6 x 4 with Jolly Roger Pattern").
partName("2527", "Cannon 2 x 4 Base").
partName("2569", "Antenna 8H Whip").
partName("2877", "Brick 1 x 2 with Grille").
partName("3001", "Brick 2 x 4").
partName("3002", "Brick 2 x 3").
partName("3003", "Brick 2 x 2").
partName("3004", "Brick 1 x 2").
partName("3005", "Brick 1 x 1").
partName("3006", "Brick 2 x 10").
partName("3007", "Brick 2 x 8").
partName("3008", "Brick 1 x 8").
partName("3009", "Brick 1 x 6").
partName("3010", "Brick 1 x 4").
partName("3020", "Plate 2 x 4").
partName("3021", "Plate 2 x 3").
partName("3022", "Plate 2 x 2").
partName("3023", "Plate 1 x 2").
partName("3024", "Plate 1 x 1").
partName("3027", "Plate 6 x 16").
partName("3028", "Plate 6 x 12").
partName("3029", "Plate 4 x 12").
partName("3030", "Plate 4 x 10").
partName("3031", "Plate 4 x 4").
partName("3032", "Plate 4 x 6").
partName("3033", "Plate 6 x 10").
partName("3034", "Plate 2 x 8").
partName("3035", "Plate 4 x 8").
partName("3036", "Plate 6 x 8").
partName("3037", "Slope 45 2 x 4").
partName("3038", "Slope 45 2 x 3").
partName("3039", "Slope 45 2 x 2").
partName("3040b", "Slope 45 2 x 1").
partName("3041", "Slope 45 2 x 4 Double").
partName("3042", "Slope 45 2 x 3 Double").
partName("3043", "Slope 45 2 x 2 Double").
partName("3044b", "Slope 45 2 x 1 Double").
partName("3044c", "Slope 45 2 x 1 Double with Stud Holder").
partName("3045", "Slope 45 2 x 2 Double Convex").
partName("3046", "Slope 45 2 x 2 Double Concave").
partName("3048b", "Slope 45 1 x 2 Triple").
partName("3062b", "Brick 1 x 1 Round").
partName("3068b", "Tile 2 x 2").
partName("3069b", "Tile 1 x 2").
partName("3070b", "Tile 1 x 1").
partName("3297", "Slope 33 3 x 4").
partName("3298", "Slope 33 3 x 2").
partName("3307", "Arch 1 x 6 x 2").
partName("3455", "Arch 1 x 6").
partName("3456", "Plate 6 x 14").
partName("3460", "Plate 1 x 8").
partName("3470", "Plant Tree Oval 4 x 4 x 6").
partName("3471", "Plant Tree Pyramidal 4 x 4 x 6.667").
partName("3622", "Brick 1 x 3").
partName("3623", "Plate 1 x 3").
partName("3641", "Tyre 6/ 50 x 8 Offset Tread").
partName("3659", "Arch 1 x 4").
partName("3660b", "Slope 45 2 x 2 Inverted").
partName("3665a", "Slope 45 2 x 1 Inverted").
partName("3666", "Plate 1 x 6").
partName("3675", "Slope 33 3 x 3 Double Convex").
partName("3676", "Slope 45 2 x 2 Inverted Double Convex").
partName("3678b", "Slope 65 2 x 2 x 2").
partName("3684c", "Slope 75 2 x 2 x 3").
partName("3685", "Slope 75 2 x 2 x 3 Double Convex").
partName("3688", "Slope 75 2 x 2 x 2 Quadruple Convex").
partName("3710", "Plate 1 x 4").
partName("3795", "Plate 2 x 6").
partName("3823", "Windscreen 2 x 4 x 2").
partName("3829c01", "Car Steering Stand and Wheel").
partName("3832", "Plate 2 x 10").
partName("3941", "Brick 2 x 2 Round").
partName("3942c", "Cone 2 x 2 x 2").
partName("3943b", "Cone 4 x 4 x 2").
partName("3957a", "Antenna 4H").
partName("3957b", "Antenna 4H with Flat Top").
partName("3958", "Plate 6 x 6").
partName("3960", "Dish 4 x 4 Inverted").
partName("3961", "Dish 8 x 8 Inverted").
partName("4032a", "Plate 2 x 2 Round").
partName("4079", "Seat 2 x 2").
partName("4095", "Bar 6.6L with Stop").
partName("4176", "Windscreen 2 x 6 x 2").
partName("4229", "Plate 2 x 2 with Jet Engine with 12 Fins").
partName("4282", "Plate 2 x 16").
partName("4286", "Slope 33 3 x 1").
partName("4460b", "Slope 75 2 x 1 x 3").
partName("4477", "Plate 1 x 10").
partName("4488", "Plate 2 x 2 with 1 Wheel Pin").
partName("4490", "Arch 1 x 3").
partName("4495b", "Flag 4 x 1 with First Wave Right").
partName("4589", "Cone 1 x 1").
partName("4600", "Plate 2 x 2 with 2 Wheel Pins").
partName("4624", "Wheel Rim 6.4 x 8").
partName("4738a", "Treasure Chest").
partName("4739a", "Treasure Chest Lid").
partName("4740", "Dish 2 x 2 Inverted").
partName("6014", "Wheel Rim 11.2 x 10.4").
partName("6015", "Tyre 12/ 40 x 11 Wide").
partName("6081", "Brick 2 x 4 x 1.333 with Curved Top").
partName("6091", "Brick 2 x 1 x 1.333 with Curved Top").
partName("6108", "Arch 1 x 12 x 3").
partName("6111", "Brick 1 x 10").
partName("6112", "Brick 1 x 12").
partName("6141", "Plate 1 x 1 Round").
partName("6157", "Plate 2 x 2 with 2 Wheel Pins Extended").
partName("6233", "Cone 3 x 3 x 2").
partName("6636", "Tile 1 x 6").
partName("11062", "Support 2 x 2 x 7 Lamppost").
partName("11208", "Wheel Rim 10 x 14 with 6 Spokes").
partName("11209", "Tyre 10/ 32 x 14").
partName("11211", "Brick 1 x 2 with Two Studs on One Side").
partName("11213", "Plate 6 x 6 Round").
partName("11477", "Slope Curved 2 x 1").
partName("13547", "Slope Curved 4 x 1 Inverted").
partName("14395", "Arch 1 x 5 x 4 with Thin Walls").
partName("15068", "Slope Curved 2 x 2 x 0.667").
partName("15254", "Arch 1 x 6 x 2 with Thin Top").
partName("15332", "Fence Spindled 1 x 4 x 2 with 4 Studs").
partName("15533", "Brick 1 x 4 with Embossed Bricks").
partName("15571", "Slope 45 1 x 2 Triple with Stud Holder").
partName("16577", "Arch 1 x 8 x 2 Raised").
partName("18674", "Plate 2 x 2 Round with 1 Centre Stud").
partName("22388", "Slope 50 1 x 1 x 0.667 Quadruple").
partName("24201", "Slope Curved 2 x 1 Inverted").
partName("24309", "Slope Curved 3 x 2").
partName("24866", "Plate 1 x 1 with 5 Petals").
partName("26603", "Tile 2 x 3").
partName("27507", "Tile 4 x 4 Corner Round").
partName("27925", "Tile 2 x 2 Corner Round").
partName("30136", "Brick 1 x 2 Log").
partName("30137", "Brick 1 x 4 Log").
partName("30357", "Plate 3 x 3 with Round Corner").
partName("30358", "Tile 2 x 2 with Jet Engine").
partName("30363", "Slope 18 4 x 2").
partName("30367c", "Cylinder 2 x 2 with Dome Top").
partName("30565", "Plate 4 x 4 Corner Round").
partName("32607", "Plate 1 x 1 Round with 3 Leaves").
partName("32803", "Slope Curved 2 x 2 Inverted").
partName("33243", "Brick 1 x 3 x 2 Curved Top").
partName("33303", "Fence 1 x 4 x 2 Picket").
partName("35464", "Slope 45 1 x 1 Double").
partName("37352", "Brick 1 x 2 with Curved Top").
partName("38317", "Cone 4 x 2 x 3 Half").
partName("41539", "Plate 8 x 8").
partName("43898", "Dish 3 x 3 Inverted").
partName("48092", "Brick 4 x 4 Corner Round").
partName("48310", "Cone 8 x 4 x 6 Half").
partName("49307", "Brick 1 x 1 x 0.667 with Curved Top").
partName("49308", "Cylinder 3 x 3 with Dome Top").
partName("49612", "Brick 4 x 4 x 2.667 Corner Round with Dome Top").
partName("50254", "Train Wheel Small").
partName("50745", "Car Mudguard 4 x 2.5 x 2").
partName("50950", "Slope Curved 3 x 1").
partName("54200", "Slope 31 1 x 1 x 0.667").
partName("59900", "Cone 1 x 1 with Stop").
partName("60474", "Plate 4 x 4 Round").
partName("60477", "Slope 18 4 x 1").
partName("60479", "Plate 1 x 12").
partName("60481", "Slope 65 2 x 1 x 2").
partName("60592", "Window 1 x 2 x 2").
partName("60593", "Window 1 x 2 x 3").
partName("60594", "Window 1 x 4 x 3").
partName("60596", "Door 1 x 4 x 6 Frame").
partName("60601", "Glass for Window 1 x 2 x 2").
partName("60602", "Glass for Window 1 x 2 x 3").
partName("60616b", "Door 1 x 4 x 6 Smooth").
partName("60621", "Door 1 x 4 x 6 Barred").
partName("60623", "Door 1 x 4 x 6 with 4 Panes and Stud Handle").
partName("63864", "Tile 1 x 3").
partName("68568", "Plate 3 x 3 Corner Round with Cutout").
partName("74611", "Plate 8 x 8 Round").
partName("76776", "Brick 5 x 5 x 3.333 Corner Round with Dome Top").
partName("76797", "Brick 3 x 3 x 1 Quarter Circle with Curved Top").
partName("78329", "Plate 1 x 5").
partName("80015", "Plate 5 x 5 Corner Round with Cutout").
partName("80543", "Arch 1 x 4 x 3").
partName("85080", "Brick 2 x 2 Corner Round").
partName("85984", "Slope 31 1 x 2 x 0.667").
partName("86210", "Glass for Window 1 x 4 x 3 Opening").
partName("86500", "Dome 4 x 4 Smooth").
partName("87079", "Tile 2 x 4").
partName("87081", "Brick 4 x 4 Round").
partName("87087", "Brick 1 x 1 with Stud on 1 Side").
partName("88292", "Arch 1 x 3 x 2").
partName("88293", "Brick 3 x 3 x 2 Round Corner with Dome Top").
partName("91405", "Plate 16 x 16").
partName("91988", "Plate 2 x 14").
partName("92438", "Plate 8 x 16").
partName("98100", "Cone 2 x 2 Truncated").
partName("98138", "Tile 1 x 1 Round").
partName("98283", "Brick 1 x 2 with Embossed Bricks").

% Minifigures.
partName("973", "Minifig Torso").
partName("2343", "Minifig Goblet").
partName("2446", "Minifig Helmet Modern").
partName("2447", "Minifig Helmet Visor").
partName("2526", "Minifig Epaulette").
partName("2528a", "Minifig Hat Bicorne").
partName("2530", "Minifig Sword Cutlass").
partName("2587", "Minifig Armour Plate").
partName("3626bp01", "Minifig Head with Standard Grin Pattern (Blocked Hollow Stud)").
partName("3626bp03", "Minifig Head with Standard Grin and Pointed Moustache Pattern").
partName("3815b", "Minifig Hips").
partName("3816c", "Minifig Leg Right").
partName("3817c", "Minifig Leg Left").
partName("3818", "Minifig Arm Right").
partName("3819", "Minifig Arm Left").
partName("3820", "Minifig Hand").
partName("3838", "Minifig Airtanks").
partName("3844", "Minifig Helmet Castle with Neck Protector").
partName("3846", "Minifig Shield Triangular").
partName("3847", "Minifig Sword Shortsword").
partName("3901", "Minifig Hair Male").
partName("4506", "Minifig Forestman Cap").
partName("4524", "Minifig Cape").
partName("6124", "Minifig Magic Wand").
partName("6131", "Minifig Wizards Hat").
partName("6132", "Minifig Hair Beard").
partName("36036", "Minifig Hips and Skirt").
partName("39262", "Minifig Crown with 5 Points").
partName("59363", "Minifig Hair Long with French Braid").
partName("71015", "Minifig Hat Crown").
partName("3837", "Minifig Shovel").
