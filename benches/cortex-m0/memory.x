/* The nRF51822 of QEMU's micro:bit, but with flash enough to measure Unifont. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 4M
  RAM : ORIGIN = 0x20000000, LENGTH = 16K
}
