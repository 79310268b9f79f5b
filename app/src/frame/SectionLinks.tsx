import { useSections } from "../kit/Section.tsx";

/** Says what the inspector holds below its edge, and goes there. */
export function SectionLinks() {
  return (
    <nav className="section-links" aria-label="Sections">
      {useSections().map((section) => (
        <button
          key={section.title}
          type="button"
          aria-label={`Go to ${section.title}`}
          onClick={() => {
            section.element.scrollIntoView({ block: "start" });
            section.element.focus({ preventScroll: true });
          }}
        >
          {section.title}
        </button>
      ))}
    </nav>
  );
}
