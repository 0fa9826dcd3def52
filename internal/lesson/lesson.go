// Package lesson reads lessons: Markdown files that tell the live view what to show.
// docs/teaching.md has the format.
package lesson

import (
	"embed"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/antscope/antscope/internal/base/bounded"
	"github.com/antscope/antscope/internal/base/datadir"
	"github.com/antscope/antscope/internal/base/suggest"
)

// Lesson is some steps, each with a text and something to try.
type Lesson struct {
	Name, Title string
	Textbook    bool // Whether its text has the textbook's symbols, and not those of each algorithm's paper.
	Steps       []Step
	builtin     bool
}

// Step is one screen of a lesson: a text with perhaps a question, commands that try it out, and what to say then.
type Step struct {
	Title         string
	Before, After Text // What it says before its try block, and after.
	Choices       []string
	Answer        int // The index of the right choice.
	Setup, Try    []Command
}

//go:embed lessons/*.md
var files embed.FS

// Builtins returns the lessons that come with the program, in the order to take them.
func Builtins() (lessons []*Lesson) {
	entries, _ := files.ReadDir("lessons")
	for _, entry := range entries {
		text, _ := files.ReadFile("lessons/" + entry.Name())
		l, err := Parse(string(text), "")
		if err != nil {
			panic(fmt.Sprintf("the built-in lesson %s: %v", entry.Name(), err))
		}
		_, l.Name, _ = strings.Cut(datadir.Stem(entry.Name()), "-")
		l.builtin = true
		lessons = append(lessons, l)
	}
	return lessons
}

// Folder is the folder, in the data folder, that has a course's own lessons.
const Folder = "lessons"

// coursePaths returns the files of the course's own lessons.
func coursePaths() (paths []string) {
	data := os.Getenv(datadir.Variable)
	if data == "" {
		return nil
	}
	folder := filepath.Join(data, Folder)
	entries, _ := os.ReadDir(folder) // Most data folders have none.
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) == ".md" {
			paths = append(paths, filepath.Join(folder, entry.Name()))
		}
	}
	return paths
}

// All returns the built-in lessons, and then the course's own. One of those that has a mistake is left out.
func All() []*Lesson {
	lessons := Builtins()
	for _, path := range coursePaths() {
		if l, err := Load(path); err == nil {
			lessons = append(lessons, l)
		}
	}
	return lessons
}

// Load returns the lesson of [All] with a name or a number, or the one in a file.
func Load(source string) (*Lesson, error) {
	if number, err := strconv.Atoi(source); err == nil {
		if all := All(); number >= 1 && number <= len(all) {
			return all[number-1], nil
		}
	}
	var names []string
	for _, l := range Builtins() {
		if strings.EqualFold(source, l.Name) {
			return l, nil
		}
		names = append(names, l.Name)
	}
	if _, err := os.Stat(source); err != nil {
		for _, path := range coursePaths() {
			if strings.EqualFold(source, datadir.Stem(path)) || source == filepath.Base(path) {
				return Load(path)
			}
			names = append(names, datadir.Stem(path))
		}
	}
	text, err := bounded.ReadFile(source)
	if errors.Is(err, bounded.ErrTooLarge) {
		return nil, fmt.Errorf("%s: %w; give a lesson's Markdown file", source, err)
	}
	if err != nil {
		return nil, fmt.Errorf("%s is neither a built-in lesson nor a readable file; %s",
			source, suggest.Hint(source, names))
	}
	l, err := Parse(string(text), filepath.Dir(source))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", source, err)
	}
	l.Name = datadir.Stem(source)
	return l, nil
}
