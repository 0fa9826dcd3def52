package board

import (
	"image"

	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// EnlargeKeys returns the keys that make a panel full screen.
func (m *Model) EnlargeKeys() keymap.Binding {
	enlarge := func(which int) message.Msg { return m.enlarge(Tour + which) }
	return keymap.View.Each("1 2 3 4", "one panel full screen", enlarge, "1", "2", "3", "4")
}

// ProjectorKey returns the key for a lecture room.
func (m *Model) ProjectorKey() keymap.Binding {
	return keymap.View.Send("P", "bold, for a projector", Projector{On: !m.look.Projector}, "P")
}

// Back returns the key that ends full screen, and otherwise does something else.
func (m *Model) Back(group keymap.Group, meaning string, otherwise func() message.Msg) keymap.Binding {
	return group.Do("esc", meaning, func() message.Msg {
		if m.enlarged > 0 {
			return Enlarge{Panel: 0}
		}
		return otherwise()
	}, "esc")
}

// Steering returns the plain arrows while they pan the map, as not every terminal sends shifted ones.
func (m *Model) Steering() keymap.Map {
	if m.enlarged != Tour || m.look.Viewport.Zoom == 0 {
		return nil
	}
	return keymap.Map{keymap.View.Each("←→↑↓", "pan", m.pan, "left", "right", "up", "down")}
}

// Keys returns the keys that change how the panels look.
func (m *Model) Keys() keymap.Map {
	keys := keymap.Map{
		keymap.View.TwoWays("z Z", "zoom in, out", m.zoom, "z", "Z"),
		keymap.View.Each("shift+←→↑↓", "pan", m.pan, "shift+left", "shift+right", "shift+up", "shift+down"),
		keymap.View.Send("0", "show the whole map", Frame{}, "0"),
	}
	for _, l := range m.layers() {
		keys = append(keys, l.group.Do(l.key, l.name, func() message.Msg { return m.toggle(l) }, l.key))
	}
	return keys
}

// enlarge makes a panel full screen, or ends that if it is so already.
func (m *Model) enlarge(number int) message.Msg {
	switch {
	case number == m.enlarged:
		return Enlarge{Panel: 0}
	case m.Panel(number) == nil:
		return message.Say("%s has no panel %d.", m.live.Algorithm().Name, number)
	default:
		return Enlarge{Panel: number}
	}
}

func (m *Model) zoom(way int) message.Msg {
	x, y := m.look.Viewport.Centre(m.Run().Bounds)
	doublings := -float64(way) / 2
	return Frame{Viewport: m.look.Viewport.Zoomed(m.Run().Bounds, doublings, x, y)}
}

// pan moves the view left, right, up or down.
func (m *Model) pan(which int) message.Msg {
	if m.look.Viewport.Zoom == 0 {
		return message.Say("The whole map is in view. Press z to zoom in.")
	}
	return m.panBy([4]image.Point{{X: -6}, {X: 6}, {Y: -3}, {Y: 3}}[which])
}

// panBy moves the view by some cells.
func (m *Model) panBy(by image.Point) message.Msg {
	if m.look.Viewport.Zoom == 0 {
		return nil
	}
	scale := m.Projection(m.Run().Bounds).Scale
	right := float64(by.X) / scale.X
	up := -float64(by.Y) / scale.Y
	return Frame{Viewport: m.look.Viewport.Moved(m.Run().Bounds, right, up)}
}
