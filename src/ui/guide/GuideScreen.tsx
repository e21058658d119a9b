import { useEffect, useRef } from 'react';
import { EmptyState } from '../components/EmptyState';
import { useLoaded } from '../components/useLoaded';
import { href, useQuery } from '../location';
import { loadPage } from './manual';
import { partNamed, PARTS_OF_GUIDE } from './parts';
import './guide.css';

export default function GuideScreen() {
  const { page = 'guide', part } = useQuery();
  const { value, error } = useLoaded(async () => ({ html: await loadPage(page) }), [page]);
  const article = useRef<HTMLElement>(null);
  useEffect(() => {
    const heading = part ? document.getElementById(part) : article.current?.firstElementChild;
    heading?.scrollIntoView();
  }, [value, part]);
  return (
    <div className="screen guide">
      <ul aria-label="Parts of the guide">
        {PARTS_OF_GUIDE.map(([heading]) => (
          <li key={heading}>
            <a href={href('/guide', { part: partNamed(heading) })}>{heading}</a>
          </li>
        ))}
      </ul>
      {value?.html ? (
        // The HTML is made of the project's own manual, and of nothing that a user has typed.
        <article ref={article} tabIndex={0} dangerouslySetInnerHTML={{ __html: value.html }} />
      ) : (
        (error ?? value) && <EmptyState title={error ?? 'The manual has no such page'} />
      )}
    </div>
  );
}
