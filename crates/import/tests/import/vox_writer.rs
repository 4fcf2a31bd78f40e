//! Writes MagicaVoxel files.

pub const RED: u8 = 218;
pub const GREEN: u8 = 230;
pub const BLUE: u8 = 238;

type Attributes<'a> = &'a [(&'a str, &'a str)];

pub fn file(chunks: &[Vec<u8>]) -> Vec<u8> {
    file_of_version(150, chunks)
}

pub fn file_of_version(version: i32, chunks: &[Vec<u8>]) -> Vec<u8> {
    let children = chunks.concat();
    [
        b"VOX ".to_vec(),
        numbers(&[version]),
        b"MAIN".to_vec(),
        numbers(&[0, children.len() as i32]),
        children,
    ]
    .concat()
}

pub fn model(size: [i32; 3], voxels: &[[u8; 4]]) -> Vec<u8> {
    let list = [numbers(&[voxels.len() as i32]), voxels.concat()];
    [chunk("SIZE", &[numbers(&size)]), chunk("XYZI", &list)].concat()
}

/// The colours of palette index 1 and on.
pub fn palette(colours: &[[u8; 3]]) -> Vec<u8> {
    let mut bytes: Vec<u8> = colours.iter().flat_map(|&[r, g, b]| [r, g, b, 255]).collect();
    bytes.resize(1024, 0);
    chunk("RGBA", &[bytes])
}

pub fn transform(id: i32, child: i32, layer: i32, frame: Attributes) -> Vec<u8> {
    chunk("nTRN", &[numbers(&[id, 0, child, -1, layer, 1]), attributes(frame)])
}

pub fn group(id: i32, children: &[i32]) -> Vec<u8> {
    chunk("nGRP", &[numbers(&[id, 0, children.len() as i32]), numbers(children)])
}

/// A shape that shows each model at the frame given with it.
pub fn shape(id: i32, frames: &[(i32, &str)]) -> Vec<u8> {
    let frame = |&(model, number): &(i32, &str)| [numbers(&[model]), attributes(&[("_f", number)])];
    chunk(
        "nSHP",
        &[
            numbers(&[id, 0, frames.len() as i32]),
            frames.iter().flat_map(frame).flatten().collect(),
        ],
    )
}

pub fn layer(id: i32, own: Attributes) -> Vec<u8> {
    chunk("LAYR", &[numbers(&[id]), attributes(own), numbers(&[-1])])
}

pub fn material(index: i32, own: Attributes) -> Vec<u8> {
    chunk("MATL", &[numbers(&[index]), attributes(own)])
}

pub fn chunk(name: &str, content: &[Vec<u8>]) -> Vec<u8> {
    let content = content.concat();
    [name.into(), numbers(&[content.len() as i32, 0]), content].concat()
}

pub fn numbers(numbers: &[i32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

fn attributes(pairs: Attributes) -> Vec<u8> {
    let text = |text: &str| [numbers(&[text.len() as i32]), text.into()].concat();
    let texts = pairs.iter().flat_map(|&(key, value)| [text(key), text(value)]);
    numbers(&[pairs.len() as i32]).into_iter().chain(texts.flatten()).collect()
}
