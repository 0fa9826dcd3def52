package check

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/bounded"
	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/report"
)

// A Document is the marks as --json prints them.
type Document struct {
	Algorithm Algorithm         `json:"algorithm"`
	Seed      uint64            `json:"seed"`
	Programs  []programDocument `json:"programs"`
}

type programDocument struct {
	File    *string         `json:"file"`
	Name    string          `json:"name"`
	Command string          `json:"command"`
	Passed  bool            `json:"passed"`
	Checks  []Result        `json:"checks"`
	Roles   []Role          `json:"roles"`
	League  *leagueDocument `json:"league"`
}

type leagueDocument struct {
	Instance string    `json:"instance"`
	Tours    int       `json:"tours"`
	Place    int       `json:"place"`
	Mean     float64   `json:"mean"`
	Lengths  []float64 `json:"lengths"`
}

// Document returns the marks in the form of their JSON.
func (m *Marks) Document() Document {
	d := Document{Algorithm: m.Algorithm, Seed: m.Seed}
	for _, s := range m.Submissions {
		p := programDocument{Name: s.Name, Command: s.Command, Passed: s.Passed(), Checks: s.Results, Roles: s.Roles}
		if s.File != "" {
			p.File = &s.File
		}
		if s.hasPlace() {
			p.League = &leagueDocument{
				Instance: m.League.Instance.Name(),
				Tours:    m.League.Tours,
				Place:    s.Standing.Place,
				Mean:     s.Standing.Mean(),
				Lengths:  s.Standing.Lengths,
			}
		}
		d.Programs = append(d.Programs, p)
	}
	return d
}

func (s Submission) hasPlace() bool { return s.Standing != nil && s.Standing.Lengths != nil }

// CSV returns a row for each program.
func (m *Marks) CSV() []byte {
	heading := []string{"name", "file", "passed", "rules_passed"}
	for _, rule := range m.Algorithm.Rules() {
		heading = append(heading, string(rule))
	}
	records := [][]string{append(heading, "place", "mean_length", "mistakes")}
	for _, s := range m.Submissions {
		record := []string{report.Text(s.Name), report.Text(s.File), strconv.FormatBool(s.Passed()),
			strconv.Itoa(s.Count(Pass))}
		var mistakes []string
		for _, r := range s.Results {
			record = append(record, string(r.Verdict))
			if r.Verdict == Fail {
				mistakes = append(mistakes, r.brief())
			}
		}
		var place, mean string
		if s.hasPlace() {
			place = strconv.Itoa(s.Standing.Place)
			mean = format.Length(s.Standing.Mean())
		}
		records = append(records, append(record, place, mean, strings.Join(mistakes, " ")))
	}
	return report.CSV(records)
}

// brief returns the one line that says most about a failure:
// the likely mistake, the end of the program's output, or the example.
func (r Result) brief() string {
	line := ""
	for paragraph := range strings.SplitSeq(r.Message, "\n") {
		if mistake, named := strings.CutPrefix(paragraph, LikelyMistake); named {
			return fmt.Sprint(r.Name, ": ", mistake)
		}
		isQuote := strings.HasPrefix(paragraph, "  ")
		if isQuote || line == "" && !strings.HasPrefix(paragraph, theRule) {
			line = strings.TrimSpace(paragraph)
		}
	}
	return fmt.Sprint(r.Name, ": ", line)
}

// Gradescope returns the results.json of one program, with a point for each rule.
func (m *Marks) Gradescope(s Submission) []byte {
	type test struct {
		Name     Rule   `json:"name"`
		Score    int    `json:"score"`
		MaxScore int    `json:"max_score"`
		Status   string `json:"status"`
		Output   string `json:"output"`
	}
	type entry struct {
		Name  string  `json:"name"`
		Value float64 `json:"value"`
		Order string  `json:"order"`
	}
	results := struct {
		Score       int     `json:"score"`
		Output      string  `json:"output"`
		Tests       []test  `json:"tests"`
		Leaderboard []entry `json:"leaderboard,omitempty"`
	}{Score: s.Count(Pass), Output: join("\n", []string{s.Summary(), s.RolesText()})}
	for _, r := range s.Results {
		t := test{Name: r.Name, MaxScore: 1, Status: "failed", Output: r.Message}
		switch r.Verdict {
		case Pass:
			t.Score = 1
			t.Status = "passed"
		case Untested:
			t.Output = "Untested. " + r.Message
		case Fail:
		}
		results.Tests = append(results.Tests, t)
	}
	if s.hasPlace() {
		results.Leaderboard = []entry{{"Mean length", s.Standing.Mean(), "asc"}}
	}
	data, _ := json.MarshalIndent(results, "", " ") // Its numbers are finite.
	return append(data, '\n')
}

// The names in a folder of marks.
const (
	tableFile = "marks.txt"
	csvFile   = "marks.csv"
	jsonFile  = "marks.json"
)

// FeedbackFolder holds a page for each program, within a folder of marks.
const FeedbackFolder = "feedback"

// PrepareFolder makes the folder for the marks, so that a wrong one is known before any program runs.
// It refuses one whose files it would replace, unless an earlier check wrote those.
func PrepareFolder(folder string) error {
	var earlier Document
	data, _ := bounded.ReadFile(filepath.Join(folder, jsonFile)) // Any failure means that it is not from a check.
	fromCheck := json.Unmarshal(data, &earlier) == nil && earlier.Programs != nil
	for _, name := range []string{tableFile, csvFile, jsonFile} {
		if _, err := os.Stat(filepath.Join(folder, name)); err == nil && !fromCheck {
			return fmt.Errorf("%s already has a %s, which is not from a check; choose another folder for --out",
				folder, name)
		}
	}
	if pages, _ := os.ReadDir(filepath.Join(folder, FeedbackFolder)); len(pages) > 0 && !fromCheck {
		return fmt.Errorf("%s already has a folder %s, which is not from a check; choose another for --out",
			folder, FeedbackFolder)
	}
	if err := os.MkdirAll(filepath.Join(folder, FeedbackFolder), 0o777); err != nil {
		return fmt.Errorf("cannot make the folder: %w; choose another for --out", err)
	}
	_, err := safefile.Check(filepath.Join(folder, csvFile))
	return err
}

// Write fills a prepared folder with the tables, and a page of feedback for each program.
func (m *Marks) Write(folder string) error {
	var document bytes.Buffer
	errs := []error{
		report.JSON(&document, m.Document()),
		safefile.Write(filepath.Join(folder, jsonFile), document.Bytes()),
		safefile.Write(filepath.Join(folder, csvFile), m.CSV()),
		safefile.Write(filepath.Join(folder, tableFile), []byte(m.Text())),
	}
	for _, s := range m.Submissions {
		errs = append(errs, safefile.Write(filepath.Join(folder, FeedbackFolder, s.Name+".txt"), []byte(m.Feedback(s))))
	}
	return errors.Join(errs...)
}
