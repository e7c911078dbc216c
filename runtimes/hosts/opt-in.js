import "emu-decode/compile";
