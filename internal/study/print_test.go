package study

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/solver"
)

func counted(count int) (values []string) {
	for i := range count {
		values = append(values, strconv.Itoa(i+1))
	}
	return values
}

// hardReports have tables that are too long, too wide or too many for a page, and names that LaTeX would misread.
func hardReports() map[string]Report {
	lengths := func(i, row int) []float64 { return around(36230.5 + float64(97*((row+i)%11))) }
	reports := map[string]Report{}

	sweep := Configuration{Label: "acs", Algorithm: "acs"}.Across([]Axis{{"ants", counted(11)}, {"distance-weight", counted(8)}})
	p, trials := inventedOn(1, sweep, lengths)
	reports["long"] = p.Report(trials)

	p, trials = inventedOn(2, numberedRows(2), lengths)
	for i := range p.Cases {
		p.Cases[i].Published = &Published{Best: 36230, Mean: 36235.3, SD: 123.45, Tours: 1234567, Seconds: 115}
		p.Cases[i].Stop.Optimum = true
		p.Instances[p.Cases[i].Instance].Optimum = new(36230.0)
	}
	reports["wide"] = p.Report(trials)

	odd := numberedRows(8)
	odd[0].Label = `[a_b] & 5% {$#} \x|< ^~ "é" Łódź ðą Москва 東京`
	odd[1].Label = "at=100..500:local-decay=0.05..0.95+150:wipe+300:distance-weight=5 and a few more words"
	p, trials = inventedOn(30, odd, lengths)
	p.Commands = []string{`antscope study --row 'a_b: -a acs' --program "python3 ~/my_{x}.py" ` + strings.Repeat("folder/", 20)}
	reports["many"] = p.Report(trials)
	return reports
}

func TestEveryTableCompilesAndFitsItsPage(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("pdflatex is not installed")
	}
	reports := hardReports()
	for _, class := range []string{"{article}", "[twocolumn]{article}"} {
		folder := t.TempDir()
		document := `\documentclass` + class + `\begin{document}Text.`
		for name, r := range reports {
			document += r.latex(name) + "\\clearpage\n"
		}
		if err := os.WriteFile(filepath.Join(folder, "paper.tex"), []byte(document+`\end{document}`), 0o600); err != nil {
			t.Fatal(err)
		}
		latex := exec.Command("pdflatex", "-interaction=nonstopmode", "-draftmode", "paper.tex")
		latex.Dir = folder
		log, err := latex.CombinedOutput()
		if faults := regexp.MustCompile(`(?m)^!.*|Overfull.*|Float too large.*`).FindAll(log, 5); err != nil || faults != nil {
			t.Errorf("%s: %v: %q", class, err, faults)
		}
	}
}

func TestATableThatIsSplitKeepsEveryRow(t *testing.T) {
	text := hardReports()["long"].latex("long")
	for _, ants := range counted(11) {
		for _, beta := range counted(8) {
			if !strings.Contains(text, fmt.Sprintf("\nm=%s $\\beta$=%s & 3", ants, beta)) {
				t.Fatalf("m=%s β=%s is lost:\n%s", ants, beta, text)
			}
		}
	}
}

func svgOf(t *testing.T, r Report, name string) string {
	t.Helper()
	figures := r.Figures()
	i := slices.IndexFunc(figures, func(f Figure) bool { return f.Name == name })
	if i < 0 {
		t.Fatalf("there is no figure %s among %v", name, mapped(figures, func(f Figure) string { return f.Name }))
	}
	data, err := figures[i].Files(r.plan.Style)[0].Encode()
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

var svgText = regexp.MustCompile(`<text x="([-\d.]+)" y="([-\d.]+)"[^>]*font-size="([\d.]+)"[^>]*>([^<]*)<`)

func TestAFigureForPrintHasLargeTextAndEveryLabelWhole(t *testing.T) {
	rows := numberedRows(8)
	for i := range rows {
		rows[i].Label = fmt.Sprintf("a label of some length, with evaporation=0.%d and local-decay=0.25 end%[1]d", i)
	}
	p, trials := inventedOn(3, rows, func(i, row int) []float64 { return around(float64(100 + (i+row)%5)) })
	for _, width := range []float64{0, 142, 241, 500} {
		p.Style = FigureStyle{Width: width, Gap: true, LogX: true}
		for _, name := range []string{"overall-ranks", "overall-targets", "1-map-0-length", "1-map-0-boxes", "1-map-0-target"} {
			svg := svgOf(t, p.Report(trials), name)
			var size [2]float64
			box := regexp.MustCompile(`viewBox="\S+ \S+ (\S+) (\S+)"`).FindStringSubmatch(svg)
			size[0], _ = strconv.ParseFloat(box[1], 64)
			size[1], _ = strconv.ParseFloat(box[2], 64)
			words := ""
			for _, text := range svgText.FindAllStringSubmatch(svg, -1) {
				numbers, _ := asNumbers(text[1:4])
				if numbers[0] < 0 || numbers[0] > size[0] || numbers[1] > size[1] || numbers[2] < 8 {
					t.Errorf("%s at %v: %s", name, width, text[0])
				}
				words += text[4]
			}
			words = strings.ReplaceAll(words, " ", "")
			for _, row := range rows {
				if !strings.Contains(words, strings.ReplaceAll(row.Label, " ", "")) {
					t.Errorf("%s at %v lacks %q", name, width, row.Label)
				}
			}
			hasTitle := strings.Contains(words, "map0:") || strings.Contains(words, "All3instances")
			if hasTitle != (width == 0) || width > 0 && math.Abs(size[0]-width) > 0.01 {
				t.Errorf("%s at %v is %v wide, and has %s", name, width, size[0], words)
			}
		}
	}
}

func TestAStudyWithATimeLimitIsDrawnByTimeOrOnlyAsFarAsItBuilt(t *testing.T) {
	p, trials := invented([]float64{5, 6}, []float64{7, 8})
	for i, c := range p.Cases {
		p.Cases[i].Stop = job.Stop{Time: time.Second}
		for _, trial := range trials.of(c) {
			trial.StoppedBy = solver.ByTime
			trial.Tours = int64(100 + 900*i)
			trial.Seconds = 1
			trials[trial.Slot] = trial
		}
	}
	r := p.Report(trials) // Its trials are like those of format version 1, which have no times.
	drawer := plotter{Report: r, labels: p.Labels()}
	c := drawer.curves(r.groups[0], budgetAxis(r.groups...), func(s *series, effort float64, _ []Trial) { s.add(effort, 0) })
	if short := c.series[0].points; c.xTitle != "tours built" || short[len(short)-1].X != 100 {
		t.Errorf("a row that built 100 tours is drawn by %s, to %v", c.xTitle, short[len(short)-1])
	}
	for slot, trial := range trials {
		trial.CurveSeconds = []float64{0.1, 0.5}
		trials[slot] = trial
	}
	if svg := svgOf(t, p.Report(trials), "1-map-0-length"); !strings.Contains(svg, ">seconds") {
		t.Error("it is not drawn by time")
	}
}
