//go:build unix

// Poster makes the README's animation, by recording the real program on an emulated terminal that has images.
//
//	go build . && go run ./internal/dev/poster ./antscope docs/dashboard.gif
package main

import (
	"image"
	"log"
	"os"
	"os/exec"
	"time"

	"github.com/antscope/antscope/internal/base/safefile"
	"github.com/antscope/antscope/internal/dev/ptyrun"
	"github.com/antscope/antscope/internal/picture/page"
)

const frameTime = 100 * time.Millisecond

// script has the keys to press, and for how many frames to record after each.
var script = []struct {
	keys   string
	frames int
}{
	{"", 60},
	{"eeeeee", 30},
	{"EEEEEE", 30},
}

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: poster ANTSCOPE FILE.gif")
	}
	if err := record(os.Args[1], os.Args[2]); err != nil {
		log.Fatal(err)
	}
}

func record(program, path string) error {
	painter, err := newPainter()
	if err != nil {
		return err
	}
	cmd := exec.Command(program, "--seed", "3")
	terminal, err := ptyrun.Start(cmd, 120, 34, background, true)
	if err != nil {
		return err
	}
	defer terminal.Wait()
	defer cmd.Process.Kill()
	if _, err := terminal.Await(`iteration [1-9]`); err != nil {
		return err
	}
	var frames []*image.RGBA
	clock := time.NewTicker(frameTime)
	for _, step := range script {
		if err := terminal.Type(step.keys); err != nil {
			return err
		}
		for range step.frames {
			<-clock.C
			terminal.Look(func(screen *ptyrun.Screen) {
				frames = append(frames, painter.paint(screen))
			})
		}
	}
	const centiseconds = int(frameTime / (10 * time.Millisecond))
	data, err := page.GIF(frames, centiseconds)
	if err != nil {
		return err
	}
	return safefile.Write(path, data)
}
