//! Written by `tools/tables`.

#[rustfmt::skip]
pub(super) mod big5;
#[rustfmt::skip]
pub(super) mod compositions;
#[rustfmt::skip]
pub(super) mod gb2312;
#[rustfmt::skip]
pub(super) mod latin;
#[rustfmt::skip]
pub(super) mod look_alikes;
#[rustfmt::skip]
pub(super) mod relatives;
#[rustfmt::skip]
pub(super) mod spellings;
