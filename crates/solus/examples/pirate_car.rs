//! From a model to LDraw and instructions.
use solus::{Export, Options, Project};

fn main() -> Result<(), solus::Error> {
    let mut designs = Project::new("car").style("pirate").open()?;
    let built = designs.by_seed(7)?.build(&Options::default())?;
    built.save("car.ldr")?;
    built.save("car.html")?;
    Ok(())
}

#[test]
fn it_writes_a_car_with_a_cannon() {
    let folder = tempfile::tempdir().unwrap();
    std::env::set_current_dir(&folder).unwrap();
    main().unwrap();
    assert!(std::fs::read_to_string("car.ldr").unwrap().contains("2527.dat"));
}
