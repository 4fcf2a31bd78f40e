% Pools of names: givenName(Pool, Gender, "Name"). A gender that has none of its own takes the `neutral` ones.

givenName(storybook, female, (
    "Adela"; "Beatrix"; "Briony"; "Cecily"; "Clara"; "Dorothea"; "Edith"; "Elowen";
    "Flavia"; "Greta"; "Hazel"; "Imogen"; "Isolde"; "Juliet"; "Linnet"; "Mabel";
    "Marigold"; "Nell"; "Odile"; "Philippa"; "Rosalind"; "Sabine"; "Tabitha"; "Winifred")).
givenName(storybook, male, (
    "Albert"; "Ambrose"; "Barnaby"; "Caspar"; "Conrad"; "Crispin"; "Edmund"; "Felix";
    "Florian"; "Gideon"; "Hugo"; "Jasper"; "Leopold"; "Linus"; "Magnus"; "Matthias";
    "Oswin"; "Percival"; "Quentin"; "Roland"; "Rupert"; "Silas"; "Tobias"; "Wilfred")).
givenName(storybook, neutral, (
    "Alder"; "Ash"; "Aspen"; "Avery"; "Bay"; "Briar"; "Clover"; "Ellis";
    "Emery"; "Fen"; "Hollis"; "Jules"; "Lark"; "Linden"; "Marlow"; "Morgan";
    "Pip"; "Quinn"; "Reed"; "Robin"; "Rowan"; "Sage"; "Sorrel"; "Wren")).

givenName(starfaring, female, (
    "Adhara"; "Alcyone"; "Andromeda"; "Astra"; "Bellatrix"; "Callisto"; "Capella"; "Carina";
    "Cassia"; "Celeste"; "Electra"; "Elara"; "Europa"; "Juno"; "Lyra"; "Maia";
    "Mira"; "Nova"; "Phoebe"; "Rhea"; "Selene"; "Stella"; "Talitha"; "Vega")).
givenName(starfaring, male, (
    "Altair"; "Antares"; "Arcturus"; "Atlas"; "Castor"; "Cepheus"; "Corvus"; "Cosmo";
    "Deimos"; "Deneb"; "Galileo"; "Hyperion"; "Janus"; "Kepler"; "Leo"; "Oberon";
    "Orion"; "Perseus"; "Pollux"; "Regulus"; "Rigel"; "Sirius"; "Titan"; "Tycho")).
givenName(starfaring, neutral, (
    "Apex"; "Arc"; "Axis"; "Comet"; "Delta"; "Echo"; "Flux"; "Halo";
    "Helix"; "Ion"; "Lumen"; "Nadir"; "Nebula"; "Orbit"; "Parsec"; "Photon";
    "Prism"; "Pulsar"; "Quark"; "Quasar"; "Sol"; "Vector"; "Zenith"; "Zero")).
