package dev.glasslab.circuit;

import java.util.List;
import java.util.Map;

/**
 * How a glass looks, taken apart so that a page can draw it with no markup from its author.
 *
 * @param viewBox left, top, width and height
 * @param backdrop all that is no segment, as a picture in a data: URI
 * @param segments the strokes of each segment that is drawn, by its name
 */
public record Artwork(List<Double> viewBox, String backdrop, Map<String, List<Stroke>> segments) {
    /** An SVG shape or text, with its geometry in the coordinates of the whole. Its paint is "none" or "currentColor". */
    public record Stroke(String tag, Map<String, String> attributes, String text) {}
}
