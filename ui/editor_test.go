package ui

import (
	"image"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/job"
)

func TestTheEditorsMapStaysInPlaceWhileCitiesAreAdded(t *testing.T) {
	for _, size := range []image.Point{{45, 36}, {36, 30}, {58, 50}, {80, 24}, {80, 60}} {
		p := newPilotOf(t, Show{Blank: true, Jobs: []job.Job{newJob(t, "asia", "acs", instances.Options{})}})
		p.resize(size.X, size.Y)
		_, top := p.find("Edit the map")
		_, how := p.find("How")
		clicks := []image.Point{{10, top + 1}, {25, top + 9}, {5, top + 6}, {30, top + 3}}
		for i, click := range clicks {
			p.mouseAt(click.X, click.Y, tea.MouseButtonLeft, tea.MouseActionPress)
			p.mouseAt(click.X, click.Y, tea.MouseButtonLeft, tea.MouseActionRelease)
			if _, now := p.find("How"); now != how {
				t.Fatalf("%v: city %d has moved the panels:\n%s", size, i+1, p.text())
			}
		}
		p.mouseAt(clicks[0].X, clicks[0].Y, tea.MouseButtonLeft, tea.MouseActionPress)
		if text := p.text(); !strings.Contains(text, "moving 1") {
			t.Errorf("%v: city 1 is not where it was put:\n%s", size, text)
		}
	}
}
