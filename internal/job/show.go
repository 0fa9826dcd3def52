package job

import (
	"github.com/antscope/antscope/internal/bridge"
	"github.com/antscope/antscope/internal/lesson"
)

// Show says what the live view opens with.
type Show struct {
	Display
	Jobs   []Job // Several are raced against each other.
	Seeds  int   // How many of each are run; 0 is one.
	ByTime bool  // Whether a race is level in time, and not in tours built.

	// At most one of these covers the first job's dashboard.
	Bridge *bridge.Experiment
	Lesson *lesson.Lesson
	Menu   bool // The menu of lessons.
	Blank  bool // The map editor, with no cities.

	Recording  bool   // Whether the run will be saved at the end in any case.
	Overwrites string // If not empty, a warning that the user must accept first.
}

// Display says how things should look.
type Display struct {
	ASCII     bool
	Theme     Theme
	Graphics  Graphics
	Projector bool
	Notation  Notation
	NoMouse   bool
	Paused    bool
	Pace      float64 // Iterations a second.
}

// Theme names the terminal's background.
type Theme string

// The themes.
const (
	Auto  Theme = "auto"
	Dark  Theme = "dark"
	Light Theme = "light"
)

// Graphics says how pictures are drawn on a terminal.
type Graphics string

// The ways to draw.
const (
	AutoGraphics Graphics = "auto"
	Kitty        Graphics = "kitty"
	Sixel        Graphics = "sixel"
	Cells        Graphics = "cells"
)
