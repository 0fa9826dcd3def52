package report

import (
	"fmt"
	"image"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/page"
	"github.com/antscope/antscope/internal/picture/panel"
)

// raceSlide returns the curves of a race beside a map for each configuration.
func raceSlide(v View) page.Sheet {
	race := *v.Race
	s := v.Run.Snapshot
	body := page.Body
	sheet := page.Sheet{Palette: v.Palette, Heading: s.Instance.Name()}
	sheet.Under = fmt.Sprintf("%s, seed %d. One seed cannot show which is better.", s.Algorithm.Name, s.Seed)
	if seeds := race.Configurations[0].Seeds; len(seeds) > 1 {
		sheet.Under = fmt.Sprintf("%d seeds from %d; the maps are of seed %d.", len(seeds), seeds[0].Seed, s.Seed)
		sheet.Under += arrivals(race)
	}
	if race.Lead.Text != "" {
		sheet.Heading += ": " + race.Lead.Text + ", " + race.Meaning
	}
	columns := (len(race.Configurations) + 1) / 2
	rows := min(len(race.Configurations), 2)
	size := image.Pt(body.Dx()*(1+columns)/5/columns, body.Dy()/rows)
	for i, configuration := range race.Configurations {
		box := image.Rectangle{Max: size.Sub(image.Pt(2, 0))}.Add(body.Min).Add(image.Pt(i%columns*size.X, i/columns*size.Y))
		configuration.Size = page.Inside(box)
		configuration.Fine = true
		configuration.Still = true
		configuration.Colourless = false
		p := panel.DescribeInRace(configuration, 1)
		p.Title = configuration.Name
		sheet.Parts = append(sheet.Parts, page.Part{Box: box, Picture: p})
	}
	body.Min.X += columns*size.X + 1
	sheet.Parts = append(sheet.Parts, page.Part{Box: body, Picture: race.Lengths(page.Inside(body))})
	return sheet
}

// arrivals says how many seeds of each configuration have reached a target, or is "" if none has.
func arrivals(race panel.Race) string {
	var counts []string
	total := 0
	for i, configuration := range race.Configurations {
		counts = append(counts, fmt.Sprint(format.Letter(i), " ", configuration.Reached))
		total += configuration.Reached
	}
	if total == 0 {
		return ""
	}
	return " Seeds that reached the target: " + strings.Join(counts, ", ") + ". There, fewer tours is ahead."
}
