//! All integration tests, in one program so that they link once.

mod support;

mod asynchronous;
mod bands;
mod bmp;
mod buses;
mod console;
mod controls;
mod data_command;
mod faults;
mod firmware;
mod flush;
mod folding;
mod fonts;
mod framebuffer;
mod glass;
mod hasty_hals;
mod healing;
mod model;
mod own_bus;
mod pairs;
mod panel_check;
mod panels;
mod pictures;
mod quirks;
mod raw;
mod read_back;
mod real_boards;
mod reference_data;
mod scroll;
mod shadowed;
mod simulator;
mod stepwise;
mod tables;
mod text;
mod text_rows;
