//! `--inventory`: building from what one owns.

use crate::common::Folder;
use serde_json::Value;
use std::collections::BTreeMap;

const WALLS: &str = "toFill(1..12, 1..12, 1..12). bad(3..10, 1..12, 3..10).";
const HEADER: &str = "Part,Color,Quantity\r\n";

type Lots = BTreeMap<String, usize>;

/// The quantity of each `Part,Color` of a list.
fn lots(csv: &str) -> Lots {
    let rows = csv.lines().skip(1).map(|row| row.rsplit_once(',').unwrap());
    rows.map(|(lot, count)| (lot.to_owned(), count.parse().unwrap())).collect()
}

/// The same for an LDraw file of plain parts in colours that Rebrickable numbers as LDraw does.
fn lots_in(ldraw: &str) -> Lots {
    let mut lots = Lots::new();
    for line in ldraw.lines().filter(|line| line.starts_with("1 ")) {
        let words = Vec::from_iter(line.split(' '));
        let part = words[14].trim_end_matches(".dat");
        *lots.entry(format!("{part},{}", words[1])).or_default() += 1;
    }
    lots
}

/// The report, all that the build takes, and what is left to buy.
fn realized(shape: &str, options: &str, owned: &str) -> (Value, Lots, Lots) {
    let folder = Folder::new();
    folder.write("shape.lp", shape).write("owned.csv", format!("{HEADER}{owned}"));
    let outputs = "--inventory owned.csv -o m.ldr -o buy.csv --json";
    let report = folder.solus(&format!("realize shape.lp {options} {outputs}")).ok();
    let [used, to_buy] = [lots_in(&folder.read("m.ldr")), lots(&folder.read("buy.csv"))];

    let owned = lots(&folder.read("owned.csv"));
    let mut lacking = used.clone();
    lacking.iter_mut().for_each(|(lot, n)| *n -= owned.get(lot).map_or(0, |&has| has.min(*n)));
    lacking.retain(|_, count| *count > 0);
    assert_eq!(to_buy, lacking);
    let report: Value = serde_json::from_str(&report).unwrap();
    assert_eq!(report["inventory"]["to_buy"], to_buy.values().sum::<usize>());
    (report, used, to_buy)
}

#[test]
fn a_builds_own_list_leaves_nothing_to_buy_and_the_same_build() {
    let folder = Folder::new();
    let build = "build car --style pirate --seed 2";
    let plain = folder.solus(&format!("{build} -o - -o own.csv -o own.xml")).ok();
    for list in ["own.csv", "own.xml"] {
        let run = folder.solus(&format!("{build} --inventory {list} -o - -o buy.csv -o buy.xml"));
        assert!(run.err.contains("owned, nothing to buy"), "{}", run.err);
        assert_eq!(run.ok(), plain);
        assert_eq!(folder.read("buy.csv"), HEADER);
        assert!(!folder.read("buy.xml").contains("<ITEM>"));
    }
    folder.solus(&format!("{build} --inventory own.csv -o own.csv")).fails(2, &["overwrite"]);
}

#[test]
fn ten_owned_bricks_are_all_used_and_no_more_count_as_owned() {
    let (report, used, _) = realized(WALLS, "--color red", "3001,4,10\n");
    assert!(used["3001,4"] >= 10);
    assert_eq!([&report["inventory"]["owned"], &report["components"]], [10, 1]);
}

#[test]
fn small_bricks_alone_make_walls_that_hold_together() {
    let (report, _, to_buy) = realized(WALLS, "--color red", "3004,4,400\n3005,4,400\n");
    assert_eq!((to_buy, &report["components"]), (Lots::new(), &1.into()));
}

#[test]
fn what_is_owned_never_costs_a_component() {
    let (report, used, _) = realized(WALLS, "--color red", "3005,4,1000\n");
    assert_eq!(report["components"], 1);
    assert!(used["3005,4"] > 100);
}

#[test]
fn another_colour_is_used_only_out_of_sight() {
    let block = "toFill(1..24, 1..9, 1..24).";
    let (_, used, _) = realized(block, "--color red", "3003,1,100\n3001,1,100\n");
    assert!(used.keys().any(|lot| lot.ends_with(",1")), "{used:?}");
    let (report, ..) = realized(WALLS, "--color red", "3003,1,100\n3001,1,100\n3004,1,100\n");
    assert_eq!(report["inventory"]["owned"], 0);
}

#[test]
fn any_inventory_leaves_no_more_to_buy_on_any_number_of_threads() {
    let mut random = fastrand::Rng::with_seed(14);
    let parts = ["3005", "3004", "3622", "3010", "3003", "3002", "3001", "3023", "3022", "3020"];
    for _ in 0..4 {
        let boxes = (0..4).map(|_| {
            let [x, y, z] = [random.u8(..5), 3 * random.u8(..3), random.u8(..5)];
            format!("toFill({x}..{}, {y}..{}, {z}..{}).", x + 5, y + random.u8(2..9), z + 3)
        });
        let shape = String::from_iter(boxes);
        let owned = String::from_iter(parts.map(|part| format!("{part},71,{}\n", random.u8(..12))));
        let (plain, plain_used, _) = realized(&shape, "", "");
        let (report, used, to_buy) = realized(&shape, "--threads 1", &owned);
        assert_eq!(used, realized(&shape, "--threads 3", &owned).1);
        assert!(report["components"].as_u64() <= plain["components"].as_u64());
        let owned = lots(&format!("{HEADER}{owned}"));
        let lacking = |(lot, n): (&String, &usize)| n.saturating_sub(*owned.get(lot).unwrap_or(&0));
        assert!(to_buy.values().sum::<usize>() < plain_used.iter().map(lacking).sum());
    }
}

#[test]
fn several_lists_add_up_and_a_bad_one_is_refused_at_its_place() {
    let folder = Folder::new();
    folder
        .write("bar.lp", "toFill(1..4, 1..9, 1..2).")
        .write("a.csv", format!("{HEADER}3001,71,1"));
    let run = folder.solus("realize bar.lp --inventory a.csv --inventory a.csv");
    assert!(run.err.contains("2 pieces owned, 1 to buy in 1 lot"), "{}", run.err);
    assert!(run.err.contains("buy: 1 light_bluish_grey Brick 2 x 4 (3001)"), "{}", run.err);
    folder.write("b.csv", format!("{HEADER}3001,71,1\n3003,4,many"));
    folder.solus("realize bar.lp --inventory b.csv").fails(2, &["b.csv:3", "`many`"]);
    folder.solus("realize bar.lp --inventory none.csv").fails(2, &["none.csv"]);
}
