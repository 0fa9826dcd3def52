package ui

import (
	"image"

	"github.com/antscope/antscope/ui/internal/plot"
)

// An arrangement says where things go on the screen. What has no room has an empty rectangle.
type arrangement struct {
	panels       [4]image.Rectangle
	parameters   image.Rectangle
	table, story image.Rectangle // For a mode's own use.
	lesson       image.Rectangle
}

func (m *model) arrange() (a arrangement) {
	body, lesson := m.lesson.divide(plot.Box(0, 1, m.screen.W, m.screen.H-2))
	if m.enlarged > 0 && m.panel(m.enlarged) != nil {
		a.panels[m.enlarged-1] = body
	} else {
		a = m.mode.arrange(m, body)
	}
	if _, plain := m.mode.(dashboard); plain {
		m.makeRoomForRoutes(&a)
	}
	a.lesson = lesson
	return a
}

// arrangeShown lays out just the panels that a lesson asks for, if it asks for any. The first gets the most room.
func (m *model) arrangeShown(body image.Rectangle) (a arrangement, asked bool) {
	var places []*image.Rectangle
	for _, number := range m.lesson.panels() {
		switch {
		case number > len(a.panels) && body.Dy() >= 20:
			body, a.parameters = cutBottom(body, parametersHeight(len(m.session.settings()), body.Dx(), body.Dy()/5))
		case number > len(a.panels):
			places = append(places, &a.parameters)
		case m.panel(number) != nil:
			places = append(places, &a.panels[number-1])
		}
	}
	tall := 2*body.Dx() < 7*body.Dy()
	if tall && len(places) > 1 {
		*places[0], body = cutBottom(body, body.Dy()*9/20)
		places = places[1:]
	}
	for i, place := range places {
		share, others := 1, len(places)-1-i
		if place == &a.panels[0] || place == &a.panels[3] {
			share = min(len(m.stage.sides), 2)
		}
		*place, body = cutRight(body, body.Dx()*others/(share+others))
	}
	return a, places != nil
}

func (dashboard) arrange(m *model, body image.Rectangle) arrangement {
	a, asked := m.arrangeShown(body)
	if asked {
		return a
	}
	count := len(m.session.snapshot.Algorithm.Parameters)
	has := func(number int) bool { return m.panel(number) != nil }
	switch w, h := body.Dx(), body.Dy(); {
	case !has(2):
		a.panels[0] = body
	case w >= 130 && h >= 38 && m.session.panoramic(): // The map across the top.
		var bottom image.Rectangle
		a.panels[0], bottom = cutBottom(body, max(h*2/5, 18))
		bottom, a.panels[3] = cutRight(bottom, min(2*bottom.Dy()+plot.LegendWidth, w/3)*one(has(4)))
		bottom, a.parameters = cutBottom(bottom, parametersHeight(count, bottom.Dx(), bottom.Dy()/3))
		a.panels[1], a.panels[2] = cutRight(bottom, bottom.Dx()*9/20*one(has(3)))
	case w >= 110 && h >= 30: // The map over the parameters, beside a column of the rest.
		left, right := cutRight(body, w*2/5)
		a.panels[0], a.parameters = cutBottom(left, parametersHeight(count, left.Dx(), h/4))
		right, a.panels[3] = cutBottom(right, h*3/8*one(has(4)))
		a.panels[1], a.panels[2] = cutBottom(right, right.Dy()*4/9*one(has(3)))
	case w >= 72 && h >= 20: // The map and curves, over the parameters and pheromone.
		top, bottom := cutBottom(body, max(8, h*3/10)*one(count > 0))
		a.parameters, a.panels[3] = cutRight(bottom, (2*bottom.Dy()+plot.LegendWidth-2)*one(has(4)))
		a.panels[0], top = cutRight(top, w*17/40)
		a.panels[1], a.panels[2] = cutBottom(top, top.Dy()/2*one(has(3)))
	default:
		top, bottom := cutBottom(body, min(7, h/3+1)*one(count > 0 && h >= 12 && w >= 30))
		a.parameters = bottom
		if w >= 60 {
			a.panels[0], a.panels[1] = cutRight(top, w*9/20)
		} else {
			a.panels[0], a.panels[1] = cutBottom(top, top.Dy()*2/5*one(top.Dy() >= 18))
		}
	}
	return a
}

func cutRight(r image.Rectangle, width int) (left, right image.Rectangle) {
	left, right = r, r
	left.Max.X, right.Min.X = r.Max.X-width, r.Max.X-width
	return left, right
}

func cutBottom(r image.Rectangle, height int) (top, bottom image.Rectangle) {
	top, bottom = r, r
	top.Max.Y, bottom.Min.Y = r.Max.Y-height, r.Max.Y-height
	return top, bottom
}

// one returns 1 for true and 0 for false.
func one(condition bool) int {
	if condition {
		return 1
	}
	return 0
}
