package board

import (
	"time"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/ui/internal/message"
)

// What can be asked of the board.
type (
	// Prepared hands over a map that has been worked out in the background, for the runs that start next.
	Prepared struct {
		message.Base
		Map *panel.Map
	}
	// Only limits the board to some panels, by their numbers, with 5 for the parameters. Nil lifts the limit.
	Only struct {
		message.Base
		Panels []int
	}
	// Plain turns off the layers that stand in for a panel's usual picture.
	Plain struct{ message.Base }
	// Enlarge makes a panel full screen, by its number; 0 is for none.
	Enlarge struct {
		message.Base
		Panel int
	}
	// Frame sets which part of the map is in view.
	Frame struct {
		message.Base
		Viewport picture.Viewport
	}
	// Pin holds the map still while its cities change, within Bounds if they are not empty.
	Pin struct {
		message.Base
		Bounds picture.Bounds
	}
	// Reset makes the board ready for another screen.
	Reset struct{ message.Base }

	// Pixels says that pictures can be drawn in pixels. Aspect is the height of a cell over its width.
	Pixels struct {
		message.Base
		Aspect   float64
		Optional bool // Whether the user may go back to characters.
	}
	// Projector turns on or off the look for a lecture room.
	Projector struct {
		message.Base
		On bool
	}

	// tick asks for the next frame of what moves.
	tick struct {
		message.Base
		since time.Time
	}
)
