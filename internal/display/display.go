// Package display has the options that say how the live view and printed plots look.
package display

import "github.com/antscope/antscope/internal/notation"

// Options says how things should look.
type Options struct {
	ASCII      bool
	Theme      Theme
	Graphics   Graphics
	Characters Characters // Those in use. The root sets them from Graphics and the terminal.
	Projector  bool
	Notation   notation.Notation
	NoMouse    bool
	Paused     bool
	Pace       float64 // Iterations a second.
}

// Theme names the terminal's background.
type Theme string

// The themes.
const (
	Auto  Theme = "auto"
	Dark  Theme = "dark"
	Light Theme = "light"
)

// IsChosen reports whether the user has said what the background is.
func (t Theme) IsChosen() bool { return t == Dark || t == Light }

// Graphics says how pictures are drawn on a terminal.
type Graphics string

// The ways to draw. The name of a set of [Characters] is one too.
const (
	AutoGraphics Graphics = "auto"
	Kitty        Graphics = "kitty"
	Sixel        Graphics = "sixel"
	Cells        Graphics = "cells"
)
