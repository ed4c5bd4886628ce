//! Every `Panel` with its size. The fuzzers share this list.

use st7920_display::Panel;

// Only the crate that defines a `non_exhaustive` enum can match all of it, so define it here too.
#[allow(dead_code)]
#[path = "../../../src/panel.rs"]
mod source;

macro_rules! panels {
    ($($name:ident: $width:literal x $height:literal,)*) => {
        pub const PANELS: &[Panel] = &[$(Panel::$name),*];
        /// The width and the height of each of `PANELS`.
        pub const SIZES: &[(u32, u32)] = &[$(($width, $height)),*];

        // A new size fails to compile here until it is in the list below.
        const _: fn(source::Panel) = |($(source::Panel::$name)|*)| ();
    };
}

panels! {
    Size128x64: 128 x 64,
    Size128x32: 128 x 32,
    Size144x32: 144 x 32,
    Size160x32: 160 x 32,
    Size192x32: 192 x 32,
    Size256x32: 256 x 32,
    Size122x32: 122 x 32,
    Size202x32: 202 x 32,
}
