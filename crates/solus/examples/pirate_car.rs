//! From a model to LDraw.
use solus_realizer::{Blueprint, Options, realize};
use solus_sketcher::{Bundled, Request, Space};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let request = Request::new(Bundled::Model.find("car")?).style(Bundled::Style.find("pirate")?);
    let sketch = Space::new(&request)?.sketch(7)?;
    let realized = realize(&Blueprint::from_sketch(&sketch)?, &Options::default())?;
    print!("{}", solus_export::ldraw(&realized.build, "car.ldr"));
    Ok(())
}

#[test]
fn it_runs() {
    main().unwrap();
}
