package cli

import (
	"cmp"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antscope/antscope/internal/display"
)

// defaultPace is slow enough for a class to follow.
const defaultPace = 5

// lookFlags say how pictures are drawn.
type lookFlags struct {
	ascii    bool
	theme    *checked[string]
	graphics *checked[string]
	notation notationFlag
}

func addLookFlags(cmd *cobra.Command) *lookFlags {
	f := &lookFlags{
		theme:    oneOf(string(display.Auto), string(display.Dark), string(display.Light)),
		graphics: oneOf(display.GraphicsNames()...),
		notation: addNotationFlag(cmd),
	}
	section(cmd, "Screen", func(flags *pflag.FlagSet) {
		flags.BoolVar(&f.ascii, "ascii", false, "draw with ASCII only: no braille, no Greek")
		flags.Var(f.graphics, "graphics", "how pictures are drawn: auto, kitty, sixel or cells; "+
			"or in cells with octants, sextants, quadrants or braille")
		flags.Var(f.theme, "theme", "the terminal's background: auto, dark or light")
	})
	return f
}

func (f *lookFlags) display() display.Options {
	return display.Options{
		ASCII:    f.ascii,
		Theme:    display.Theme(f.theme.value),
		Graphics: cmp.Or(display.Graphics(f.graphics.value), display.AutoGraphics),
		Notation: f.notation.symbols(),
	}
}

// screenFlags are those of every command that has a live view.
type screenFlags struct {
	*lookFlags
	pace                       *checked[float64]
	paused, noMouse, projector bool
}

func addScreenFlags(cmd *cobra.Command) *screenFlags {
	f := &screenFlags{lookFlags: addLookFlags(cmd), pace: numberOr("N", 0.01, "unlimited")}
	section(cmd, "Screen", func(flags *pflag.FlagSet) {
		flags.Var(f.pace, "pace", `iterations a second, or "unlimited" (default 5, or unlimited above 2,000 cities); `+
			`below 1, each is played out`)
		flags.BoolVar(&f.projector, "projector", false, "few panels, bold lines and large numbers, for a lecture room")
		flags.BoolVar(&f.paused, "paused", false, "start paused")
		flags.BoolVar(&f.noMouse, "no-mouse", false, "leave the mouse to the terminal, for selecting text")
	})
	return f
}

func (f *screenFlags) display() display.Options {
	options := f.lookFlags.display()
	options.NoMouse = f.noMouse
	options.Paused = f.paused
	options.Pace = f.pace.or(defaultPace)
	options.Projector = f.projector
	return options
}
