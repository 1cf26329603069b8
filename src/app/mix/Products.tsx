/** The products in the tank, with their label rates. */
import { Plus, Trash2 } from 'lucide-react';
import { productName } from '../../formats/mix-table';
import { MOST_PRODUCTS, MOST_RATE, RATE_UNITS, type Product, type RateUnit } from '../../model/product';
import { Button, IconButton } from '../controls/Button';
import { Select } from '../controls/Choice';
import { NumberField } from '../controls/NumberField';
import { TextField } from '../controls/TextField';
import { editJob, useDocument } from '../state/document';
import { usePreferences } from '../state/preferences';
import './mix.css';

const UNIT_NAMES = Object.fromEntries(Object.keys(RATE_UNITS).map((unit) => [unit, unit]));
const productsNow = (): Product[] => useDocument.getState().job.products ?? [];

function ProductFields({ product, index }: { product: Product; index: number }) {
  const change = (part: Partial<Product>): void =>
    editJob({ products: productsNow().with(index, { ...productsNow()[index], ...part }) });
  return (
    <div className="stack product" role="group" aria-label={`Product ${index + 1}`}>
      <div className="row">
        <TextField
          aria-label="Product name"
          placeholder="Product name"
          value={product.name}
          take={(name) => change({ name })}
        />
        <IconButton
          label={`Remove ${productName(product, index)}`}
          icon={Trash2}
          onPress={() => editJob({ products: productsNow().toSpliced(index, 1) })}
        />
      </div>
      <div className="row wrap">
        <NumberField
          aria-label="Label rate"
          max={MOST_RATE}
          value={product.rate}
          set={(rate) => change({ rate })}
        />
        <Select<RateUnit>
          aria-label="Unit of the rate"
          value={product.unit}
          options={UNIT_NAMES}
          set={(unit) => change({ unit })}
        />
        <TextField
          aria-label="Registration number"
          placeholder="Reg. no."
          value={product.registration ?? ''}
          take={(registration) => change({ registration: registration || undefined })}
        />
      </div>
    </div>
  );
}

export function Products() {
  const products = useDocument(({ job }) => job.products) ?? [];
  const unit = usePreferences(({ units }) => (units === 'us' ? 'fl oz/acre' : 'L/ha'));
  return (
    <>
      {products.map((product, i) => (
        <ProductFields key={i} product={product} index={i} />
      ))}
      <Button
        icon={Plus}
        isDisabled={products.length >= MOST_PRODUCTS}
        onPress={() => editJob({ products: [...productsNow(), { name: '', rate: 0, unit }] })}
      >
        Add a product
      </Button>
      <small>Give each its label rate for the ground that is sprayed.</small>
    </>
  );
}
